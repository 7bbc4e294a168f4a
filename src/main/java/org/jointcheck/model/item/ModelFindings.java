package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Shape;
import org.jointcheck.input.frame.Force;
import org.jointcheck.model.Angles;
import org.jointcheck.model.Balance;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Stub;
import org.jointcheck.model.Tolerances;
import org.jointcheck.model.detail.Detail;
import org.jointcheck.result.Finding;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.rulebook.Trait;
import org.jointcheck.text.Numbers;

/** What there is to say of a connection that only its model shows. */
final class ModelFindings {
    private static final RuleInfo LOAD_PATTERN =
            RuleInfo.builtIn("jointcheck/rhs/load-pattern", "Load pattern", "Check the joint by other means.");

    private final Site site;
    private final Connection connection;
    private final Surveyed model;
    private final List<Finding> findings = new ArrayList<>();

    private ModelFindings(Site site, Surveyed model) {
        this.site = site;
        this.connection = site.connection();
        this.model = model;
    }

    /** {@code signsDoubted} is whether the file's signs are neither known nor borne out by its nodes. */
    static List<Finding> of(Site site, Surveyed model, Shape shape, boolean signsDoubted) {
        ModelFindings all = new ModelFindings(site, model);
        all.addBalance(signsDoubted);
        all.addEccentricities();
        if (site.connection() instanceof Lattice lattice) {
            all.addLattice(lattice, shape);
        } else if (!site.type().equals(Identity.MANUAL)) {
            all.skew(shape).ifPresent(how -> all.add(ModelRule.SKEW, Status.NOT_CHECKED, how));
        }
        return all.findings;
    }

    /** One finding for the grave ones, and one for the others. */
    static Stream<Finding> of(List<Blend.Difference> differences) {
        return Stream.of(true, false).flatMap(grave -> {
            String told = differences.stream()
                    .filter(each -> each.grave() == grave)
                    .map(each -> each.path() + " is " + each.ofDetail() + ", and in the model " + each.ofModel() + ".")
                    .collect(Collectors.joining(" "));
            return told.isEmpty()
                    ? Stream.empty()
                    : Stream.of(ModelRule.DIFFERS.finding(grave ? Status.NOT_CHECKED : Status.WARNING, told));
        });
    }

    static Status status(Balance off) {
        return off.state() == Balance.State.FAR_OFF ? Status.NOT_CHECKED : Status.WARNING;
    }

    private void add(ModelRule rule, Status status, String remark) {
        findings.add(rule.finding(status, remark));
    }

    private void addBalance(boolean signsDoubted) {
        if (signsDoubted) {
            add(
                    ModelRule.EQUILIBRIUM,
                    Status.NOT_CHECKED,
                    "The signs of this file's writer are not known, and too few of its nodes balance to bear them out.");
        } else if (site.balance().isOff()) {
            add(ModelRule.EQUILIBRIUM, status(site.balance()), site.balance().remark());
        }
    }

    private void addEccentricities() {
        Stream<Stub> stubs =
                connection instanceof Lattice ? connection.involved().stream() : connection.stubs().stream();
        String told = stubs.filter(stub -> stub.isEccentric() || stub.isTapered())
                .map(stub -> stub.name() + (stub.isTapered() ? " is tapered" : " is eccentric"))
                .distinct()
                .collect(Collectors.joining(", "));
        if (!told.isEmpty()) {
            add(ModelRule.ECCENTRIC, Status.WARNING, told + "; the item has one section, and no eccentricity.");
        }
    }

    private Optional<String> skew(Shape shape) {
        Stub stub = connection.stub();
        Tolerances tolerances = model.tolerances();
        if (connection.kind() == Kind.BASE) {
            double lean = Angles.betweenLines(
                    stub.direction(), model.geometry().structure().up());
            return beyond(lean, tolerances.kink(), "The column leans by ");
        } else if (connection instanceof Connection.Splice splice
                && model.traits().test(site.type(), Trait.STRAIGHT)) {
            return beyond(Angles.kink(stub, splice.other()), tolerances.kink(), "The splice has a kink of ");
        } else if (!stub.isI()) {
            return Optional.empty();
        } else if (stub.liesFlat()) {
            return Optional.of("The beam lies flat.");
        }
        return Seat.of(connection)
                .flatMap(seat -> beyond(
                        Givens.has(shape, Givens.SLOPE) ? seat.sideways() : seat.offSquare(),
                        tolerances.square(),
                        "The beam stands off square to its support by "));
    }

    private static Optional<String> beyond(double angle, double limit, String words) {
        return angle > limit ? Optional.of(words + Numbers.exact(angle) + "°.") : Optional.empty();
    }

    private void addLattice(Lattice lattice, Shape shape) {
        Lattice.Arrangement arrangement = lattice.surroundings().arrangement();
        if (arrangement == Lattice.Arrangement.SPATIAL
                || (arrangement != Lattice.Arrangement.PLANE && !Givens.has(shape, "arrangement"))) {
            add(ModelRule.SPATIAL, Status.NOT_CHECKED, "Each face is checked as if it were alone.");
        }
        if (!lattice.chord().isRun() && site.detail().filter(Detail::capped).isEmpty()) {
            add(ModelRule.CHORD_END, Status.NOT_CHECKED, "The rules are for a chord that goes on, or is closed.");
        }
        if (lattice.junction().onBearing()) {
            add(ModelRule.BEARING, Status.WARNING, "The bearing's force may pass through the chord, as in an X joint.");
        }
        List<Stub> facing = lattice.layout() == Lattice.Layout.X
                ? lattice.stubs().subList(1, 2)
                : arrangement == Lattice.Arrangement.DK ? lattice.surroundings().braces() : List.of();
        lattice.braces().stream()
                .flatMap(brace -> facing.stream()
                        .filter(other ->
                                Angles.kink(brace, other) <= model.tolerances().tubeRun())
                        .flatMap(other -> opposed(brace, other).stream()))
                .findFirst()
                .ifPresent(findings::add);
    }

    /** Two braces that continue each other pass their force through the chord only if both pull, or both push. */
    private Optional<Finding> opposed(Stub one, Stub other) {
        double least = model.tolerances().throughForce();
        return model.loads()
                .filter(load -> {
                    double first = model.actions().forces(one).get(load, Force.N);
                    double second = model.actions().forces(other).get(load, Force.N);
                    return Math.min(first, second) < -least && Math.max(first, second) > least;
                })
                .mapToObj(load -> Finding.remark(
                        LOAD_PATTERN,
                        Status.NOT_CHECKED,
                        "Under " + model.actions().loads().get(load) + ", one of " + one.name() + " and " + other.name()
                                + " pulls and the other pushes."))
                .findFirst();
    }
}
