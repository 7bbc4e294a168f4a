package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.model.Aliases;
import org.jointcheck.model.Balance;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Geometry;
import org.jointcheck.model.Groups;
import org.jointcheck.model.Junction;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Stub;
import org.jointcheck.model.detail.Detail;
import org.jointcheck.model.detail.Details;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.ModelSummary;

/** A frame model with its connections as items. */
public record FrameModel(
        ModelSummary summary, List<ConnectionItem> connections, Details details, Aliases aliases, Surveyed surveyed) {

    public static FrameModel of(String file, Surveyed model, Details details, Aliases aliases) {
        Geometry geometry = model.geometry();
        Map<String, Balance> balances = geometry.junctions().parallelStream()
                .collect(Collectors.toMap(
                        junction -> junction.node().name(),
                        junction -> Balance.of(junction, geometry, model.actions())));
        ModelSummary.Equilibrium equilibrium = equilibrium(geometry, balances);
        boolean doubted = !geometry.structure().signsKnown()
                && !model.actions().designLoads().isEmpty()
                && 2 * equilibrium.holding() <= equilibrium.tested();
        List<Site> sites = sites(model, details, balances);
        return new FrameModel(
                summary(file, geometry, equilibrium, idle(details, sites)),
                sites.stream()
                        .map(site -> new ConnectionItem(site, model, doubted))
                        .toList(),
                details,
                aliases,
                model);
    }

    /** A variant of a connection, as a suggestion tries it, keeps what the model has against that connection. */
    public ItemResult withObjections(ItemResult variant, Function<InputItem, ItemResult> checker) {
        return connections.stream()
                .filter(connection ->
                        variant.errors().isEmpty() && connection.id().equals(variant.id()))
                .findFirst()
                .map(connection -> variant.placed(
                        connection.site().placement(),
                        connection.check(checker).findings().stream()
                                .filter(ConnectionItem::isOfModel)
                                .toList(),
                        new Remarks(variant.location())))
                .orElse(variant);
    }

    private static List<Site> sites(Surveyed model, Details details, Map<String, Balance> balances) {
        List<Site> sites = new ArrayList<>();
        Groups groups = new Groups(model.tolerances());
        Map<String, Integer> namesakes = new HashMap<>();
        for (Junction junction : model.geometry().junctions()) {
            String node = junction.node().name();
            for (Connection found : model.geometry().at(junction).find(details::askFor)) {
                List<Detail> candidates = details.bestFor(found);
                for (Connection connection : parts(found, candidates, model)) {
                    String id = node + "/" + connection.stub().name();
                    int count = namesakes.merge(id, 1, Integer::sum);
                    sites.add(new Site(
                            count == 1 ? id : id + "/" + count,
                            connection,
                            groups.add(connection),
                            candidates,
                            Objects.requireNonNull(balances.get(node))));
                }
            }
        }
        return sites;
    }

    /** A lattice joint that is given a type for one member falls apart into its braces. */
    private static List<Connection> parts(Connection found, List<Detail> candidates, Surveyed model) {
        boolean fallsApart = found instanceof Lattice
                && candidates.size() == 1
                && model.shapes()
                        .apply(candidates.get(0).item().type())
                        .filter(shape -> shape.field(Givens.CHORD).isEmpty())
                        .isPresent();
        return fallsApart
                ? found.stubs().stream()
                        .sorted(Stub.ORDER)
                        .<Connection>map(brace -> new Connection.OfStub(found.junction(), Kind.LATTICE, brace))
                        .toList()
                : List.of(found);
    }

    private static List<ModelSummary.IdleDetail> idle(Details details, List<Site> sites) {
        Set<String> used = sites.stream()
                .flatMap(site -> site.candidates().stream())
                .map(Detail::name)
                .collect(Collectors.toSet());
        return details.all().stream()
                .filter(detail -> !used.contains(detail.name()))
                .map(detail -> new ModelSummary.IdleDetail(detail.name(), detail.location()))
                .toList();
    }

    private static ModelSummary.Equilibrium equilibrium(Geometry geometry, Map<String, Balance> balances) {
        List<ModelSummary.Imbalance> imbalances = new ArrayList<>();
        for (Junction junction : geometry.junctions()) {
            Balance balance =
                    Objects.requireNonNull(balances.get(junction.node().name()));
            if (balance.isOff()) {
                imbalances.add(new ModelSummary.Imbalance(
                        junction.node().name(), ModelFindings.status(balance), balance.remark()));
            }
        }
        long tested = balances.values().stream()
                .filter(balance -> balance.state() != Balance.State.UNTESTED)
                .count();
        return new ModelSummary.Equilibrium((int) tested, List.copyOf(imbalances));
    }

    private static ModelSummary summary(
            String file, Geometry geometry, ModelSummary.Equilibrium equilibrium, List<ModelSummary.IdleDetail> idle) {
        Structure structure = geometry.structure();
        List<ModelSummary.Line> lines = structure.members().stream()
                .flatMap(member -> IntStream.range(1, member.nodes().size())
                        .mapToObj(i -> new ModelSummary.Line(
                                member.name(),
                                structure.node(member.nodes().get(i - 1)).point(),
                                structure.node(member.nodes().get(i)).point(),
                                member.isSteel())))
                .toList();
        return new ModelSummary(
                file,
                structure.nodes().size(),
                structure.members().size(),
                (int) structure.members().stream().filter(ModelMember::isSteel).count(),
                equilibrium,
                geometry.leftOut(),
                idle,
                structure.up(),
                lines);
    }
}
