package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.text.NaturalOrder;

/** The steel members of a model as they meet at its nodes. It knows no file format, and no forces. */
public final class Geometry {
    /** In m. */
    private static final double ON_AXIS = 0.01;

    private final Structure structure;
    private final Tolerances tolerances;
    private final Map<String, Junction> junctions = new LinkedHashMap<>();

    public Geometry(Structure structure, Profiles profiles, Tolerances tolerances) {
        this.structure = structure;
        this.tolerances = tolerances;
        structure.members().stream()
                .flatMap(new Stubs(structure, profiles, tolerances)::of)
                .collect(Collectors.groupingBy(stub -> stub.node().key()))
                .values()
                .stream()
                .map(stubs -> Junction.of(stubs, structure.up(), tolerances))
                .filter(junction -> !junction.stubs().isEmpty())
                .sorted(Comparator.comparing(junction -> junction.node().name(), NaturalOrder.OF_NAMES))
                .forEach(junction -> junctions.put(junction.node().key(), junction));
    }

    public Structure structure() {
        return structure;
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    /** The nodes that have a steel member, as they sort. */
    public Collection<Junction> junctions() {
        return Collections.unmodifiableCollection(junctions.values());
    }

    public Connections at(Junction junction) {
        return new Connections(junction, structure.up(), tolerances);
    }

    /** What gives no connection. */
    public List<Omitted> leftOut() {
        List<Omitted> all = new ArrayList<>();
        for (Junction junction : junctions()) {
            String node = junction.node().name();
            if (junction.isTip()) {
                all.add(new Omitted(node + "/" + junction.stubs().get(0).name(), whyTip(junction.node())));
            } else if (junction.node().support().exists()
                    && !junction.onBearing()
                    && junction.stubs().size() > 1) {
                all.add(new Omitted(node, "a support that only holds sideways"));
            }
        }
        structure.members().stream()
                .filter(member -> !member.isSteel())
                .map(ModelMember::name)
                .sorted(NaturalOrder.OF_NAMES)
                .forEach(name -> all.add(new Omitted(name, "not steel")));
        all.addAll(structure.leftOut());
        return all;
    }

    private String whyTip(FrameNode node) {
        boolean touches = structure.members().stream()
                .filter(member -> member.straight() && !member.nodes().contains(node.key()))
                .anyMatch(member -> node.point()
                                .distanceTo(
                                        point(member.nodes().get(0)),
                                        point(member.nodes().get(member.nodes().size() - 1)))
                        <= ON_AXIS);
        return touches
                ? "a tip that lies on another member, and that the model does not join to it"
                : "a cantilever's tip";
    }

    private Vector point(String node) {
        return structure.node(node).point();
    }

    /** In m: along the member, through runs and rigid splices, to whatever holds it next. */
    public double span(Stub from) {
        return walk(
                from,
                (junction, arriving) -> junction.onBearing()
                        || (!arriving.isColumn() && junction.stubs().stream().anyMatch(this::isColumnBelow)));
    }

    /** In m: along a column to its next beam or bearing. */
    public double height(Stub from) {
        return walk(
                from,
                (junction, arriving) -> junction.onBearing()
                        || junction.fastened().stream()
                                .anyMatch(stub -> !stub.isColumn()
                                        && !stub.isTube()
                                        && !stub.form().isSlight()));
    }

    private boolean isColumnBelow(Stub stub) {
        return stub.isColumn() && stub.direction().dot(structure.up()) < 0;
    }

    private double walk(Stub from, BiPredicate<Junction, Stub> ends) {
        Set<Stub> passed = new HashSet<>();
        double length = 0;
        for (Stub stub = from;
                stub != null && passed.add(stub);
                stub = onward(stub, ends).orElse(null)) {
            length += stub.length();
        }
        return length;
    }

    private Optional<Stub> onward(Stub leaving, BiPredicate<Junction, Stub> ends) {
        Junction junction = junctions.get(leaving.next().key());
        Carrier carrier = junction == null ? null : junction.carrier();
        if (junction == null || carrier == null) {
            return Optional.empty();
        }
        Stub arriving = junction.stubs().stream()
                .filter(stub -> stub.name().equals(leaving.name()) && stub.forward() != leaving.forward())
                .findFirst()
                .orElseThrow();
        if (ends.test(junction, arriving)) {
            return Optional.empty();
        }
        Carrier through = at(junction)
                .continuation(carrier)
                .filter(spliced -> !spliced.isHinged() && !carrier.first().isHinged())
                .map(spliced -> new Carrier(List.of(carrier.first(), spliced)))
                .orElse(carrier);
        return through.has(arriving) ? through.beyond(arriving) : Optional.empty();
    }
}
