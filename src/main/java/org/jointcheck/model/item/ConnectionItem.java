package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.LeftOut;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.Shape;
import org.jointcheck.input.TreeEdit;
import org.jointcheck.input.TreeItem;
import org.jointcheck.input.forces.Origin;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Stub;
import org.jointcheck.model.detail.Detail;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Basis;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.LeftOutRule;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.Trait;
import org.jointcheck.text.Numbers;

/** A connection as an ordinary item, whose fields come from the model and from its detail. They are made when asked for. */
public final class ConnectionItem implements InputItem {
    /** What a detail must leave to the model. */
    private static final List<String> OF_MODEL = List.of("id", Shape.LOADS, "node", "member", "like");

    private static final Pattern NO_DETAIL =
            Pattern.compile("id|type|like|node|(loads|claimed|test)(\\..*)?|(.*\\.)?member[AB]?");

    /** Of more, only those that a finding names keep their source rows: a large model has a million. */
    private static final int FEW_LOADS = 30;

    private record Built(Node.Group fields, List<Blend.Difference> differences) {}

    private final Site site;
    private final Surveyed model;
    private final boolean signsDoubted;

    ConnectionItem(Site site, Surveyed model, boolean signsDoubted) {
        this.site = site;
        this.model = model;
        this.signsDoubted = signsDoubted;
    }

    public Site site() {
        return site;
    }

    @Override
    public String id() {
        return site.id();
    }

    @Override
    public String type() {
        return site.type();
    }

    @Override
    public String code() {
        return site.detail().map(detail -> detail.item().code()).orElse("");
    }

    /** That of its detail, which is what its user can change; without one, its node's. */
    @Override
    public Location location() {
        return site.detail()
                .map(Detail::location)
                .orElse(site.connection().junction().node().location());
    }

    /** Without any field if it has no type that the rules know. */
    public Shape shape() {
        return model.shapes().apply(type()).orElseGet(Shape::union);
    }

    /** The fields of its type that the model does not give, by their paths. */
    public Map<String, FieldSpec> openFields() {
        Shape shape = shape();
        Givens givens = new Givens(site.connection(), model, shape, new Node.Group(Map.of(), location()));
        Map<String, FieldSpec> open = new LinkedHashMap<>(shape.leaves());
        open.keySet().removeIf(path -> NO_DETAIL.matcher(path).matches() || givens.gives(path));
        return open;
    }

    /** What makes it invalid, whatever its detail says. */
    public List<InputError> faults() {
        Connection connection = site.connection();
        Stream<InputError> tie = site.candidates().size() < 2
                ? Stream.empty()
                : Stream.of(new InputError(
                        site.candidates().get(1).location(),
                        Schedule.NAME,
                        site.candidates().stream().map(Detail::name).collect(Collectors.joining(" and "))
                                + " fit equally well; give one of them a further condition"));
        return Stream.of(
                        tie,
                        connection.involved().stream().flatMap(stub -> stub.faults().stream()),
                        model.loading(connection).stream().flatMap(stub -> stub.axesFault().stream()),
                        forceFaults())
                .flatMap(faults -> faults)
                .distinct()
                .toList();
    }

    private Stream<InputError> forceFaults() {
        return model.actions().designLoads().isEmpty()
                ? Stream.empty()
                : model.loading(site.connection()).stream().flatMap(stub -> model.actions().faults(stub).stream());
    }

    /** Empty if a stub lacks its forces. */
    public Optional<Loads> loads() {
        return forceFaults().findAny().isPresent()
                ? Optional.empty()
                : Optional.of(new Loads(site.connection(), model));
    }

    /** The file and the rows that each of these loads comes from. */
    public Map<String, String> sources(Predicate<String> isWanted) {
        List<String> names = model.actions().designLoads();
        List<Stub> stubs = site.connection() instanceof Connection.OfStub
                ? site.connection().stubs()
                : model.loading(site.connection());
        return model.loads()
                .filter(load -> isWanted.test(names.get(load)))
                .boxed()
                .collect(Collectors.toUnmodifiableMap(
                        names::get,
                        load -> Origin.of(stubs.stream()
                                .flatMap(stub -> model.actions().forces(stub).rows(load)))));
    }

    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        faults().forEach(fault -> remarks.invalid(fault.location(), "", fault.message()));
        return withLoads(build(shape, remarks).fields(), loads());
    }

    private Built build(Shape shape, Remarks remarks) {
        Map<String, Node> own = new LinkedHashMap<>();
        own.put("id", new Node.Scalar(id(), location()));
        if (!type().isEmpty()) {
            own.put("type", new Node.Scalar(type(), location()));
        }
        Optional<Detail> detail = site.detail().filter(unused -> !shape.names().isEmpty());
        detail.ifPresent(known -> known.item().fields(shape, remarks).fields().forEach((name, value) -> {
            if (OF_MODEL.contains(name)) {
                remarks.invalid(
                        value.location(),
                        name,
                        name.equals("like")
                                ? "is not for details; widen the conditions of the other"
                                : "is no part of a detail; it comes from the model");
            } else if (!name.equals("type")) {
                own.put(name, value);
            }
        }));
        Blend blend = new Blend(site.connection(), new Node.Group(own, location()), shape, model);
        Stream.concat(model.geometry().structure().assumptions().stream(), model.actions().assumptions().stream())
                .forEach(each -> remarks.assume(each.field(), each.value()));
        blend.assumptions().forEach(remarks::assume);
        return new Built(blend.fields(), blend.differences());
    }

    private static Node.Group withLoads(Node.Group fields, Optional<Loads> loads) {
        return loads.map(Loads::toNodes)
                .filter(nodes -> !nodes.isEmpty())
                .map(nodes -> TreeEdit.with(
                        fields,
                        Shape.LOADS,
                        new Node.Sequence(nodes, nodes.get(0).location())))
                .orElse(fields);
    }

    /** Its result: that of {@code checker}, which knows nothing of models, and what the model adds to it. */
    public ItemResult check(Function<InputItem, ItemResult> checker) {
        Shape shape = shape();
        Remarks remarks = new Remarks(location());
        Built built = build(shape, remarks);
        List<InputError> faults =
                Stream.concat(faults().stream(), remarks.errors().stream()).toList();
        if (!faults.isEmpty()) {
            return invalid(faults);
        }
        Loads loads = loads().orElseThrow();
        List<Finding> added = new ArrayList<>();
        ItemResult result = ruled(shape, built.fields(), loads, checker, added);
        if (result.verdict() == Verdict.INVALID) {
            return invalid(result.errors());
        }
        ModelFindings.of(built.differences()).forEach(added::add);
        added.addAll(ModelFindings.of(site, model, shape, signsDoubted));
        leftOut().map(LeftOutRule::finding).ifPresent(added::add);
        Set<String> named = result.findings().stream()
                .map(Finding::loadCase)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        boolean few = model.actions().designLoads().size() <= FEW_LOADS;
        sources(load -> few || named.contains(load)).forEach(remarks::forcesFrom);
        return result.placed(site.placement(), added, remarks);
    }

    /** Whether a finding is one that only the model can give. */
    static boolean isOfModel(Finding finding) {
        return finding.rule().file().isEmpty() && finding.rule().id().matches("jointcheck/(model|forces|rhs)/.*");
    }

    private ItemResult invalid(List<InputError> errors) {
        return unchecked(Map.of(), errors).placed(site.placement(), List.of(), new Remarks(location()));
    }

    /** Runs the rules, if there is something to run them on; {@code added} gets what the model says to that. */
    private ItemResult ruled(
            Shape shape, Node.Group fields, Loads loads, Function<InputItem, ItemResult> checker, List<Finding> added) {
        boolean detailed = site.detail().isPresent();
        boolean ownType =
                site.detail().filter(detail -> !detail.item().type().isEmpty()).isPresent();
        boolean typeKnown = !shape.names().isEmpty();
        if (detailed && !typeKnown && (ownType || type().isEmpty())) {
            return checker.apply(new TreeItem(fields));
        }
        if (!detailed) {
            added.add(ModelRule.NO_DETAIL.finding(Status.NOT_CHECKED, describe(loads)));
        } else if (!typeKnown) {
            added.add(ModelRule.NO_TYPE.finding(
                    Status.NOT_CHECKED, "The rules have no type " + type() + ". " + describe(loads)));
        }
        if (typeKnown && (detailed || site.connection() instanceof Lattice)) {
            Node.Group loaded = withLoads(fields, Optional.of(loads));
            ItemResult result = checker.apply(new TreeItem(loaded));
            if (result.verdict() != Verdict.INVALID && model.traits().test(type(), Trait.PINNED)) {
                Hinges.of(site, loaded, loads, checker).ifPresent(added::add);
            }
            // Without a detail, what the rules miss is no fault of the input.
            if (detailed || result.verdict() != Verdict.INVALID) {
                return result;
            }
        }
        return unchecked(loads.largest(), List.of());
    }

    private ItemResult unchecked(Map<String, Double> forces, List<InputError> errors) {
        Map<String, Assessment.Amount> values = new LinkedHashMap<>();
        forces.forEach((field, force) -> values.put(field, new Assessment.Amount(force, Loads.unitOf(field))));
        Assessment assessment = new Assessment(List.of(), Map.of(), values, List.of(), List.of());
        Stream<String> design = Stream.concat(
                Stream.of(site.connection().kind().key(), type()),
                site.connection().involved().stream()
                        .map(stub -> stub.profile().name() + " "
                                + stub.profile().steel().name()));
        return new ItemResult(
                id(),
                type(),
                Basis.NONE,
                location(),
                assessment,
                List.of(),
                Map.of(),
                Map.of(),
                errors,
                List.of(),
                List.of(),
                errors.isEmpty() ? Fingerprints.of(design, forces) : null,
                null);
    }

    private String describe(Loads loads) {
        Connection connection = site.connection();
        Carrier carrier = connection.junction().carrier();
        String members = connection.stubs().stream()
                .map(stub -> stub.name() + " (" + stub.profile().name() + ")")
                .collect(Collectors.joining(", "));
        String forces = loads.largest().entrySet().stream()
                .filter(force -> force.getValue() != 0)
                .map(force -> force.getKey() + " = " + Numbers.brief(force.getValue()) + " "
                        + Loads.unitOf(force.getKey()).symbol())
                .collect(Collectors.joining(", "));
        return members
                + (connection instanceof Connection.Bearing
                        ? " on its support"
                        : carrier == null
                                ? ""
                                : " on " + carrier.first().name() + " ("
                                        + carrier.profile().name() + ")")
                + (forces.isEmpty() ? ", without forces." : ", with at most " + forces + ".");
    }

    /** Of its stubs' accounts, one by which a load that was left out may govern. */
    private Optional<LeftOut> leftOut() {
        return model.loading(site.connection()).stream()
                .filter(stub -> model.actions().faults(stub).isEmpty())
                .flatMap(stub -> model.actions().forces(stub).leftOut().stream())
                .max(Comparator.comparing(LeftOut::mayGovern));
    }
}
