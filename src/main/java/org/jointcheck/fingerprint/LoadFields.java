package org.jointcheck.fingerprint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;

/** The load fields of a type. A large run has half a million loads, so all that can be is worked out beforehand. */
final class LoadFields {
    private static final String NAME = "name";

    /** {@code absent} is the essence of the value that says no more than none; empty if there is no such value. */
    private record Slot(int rank, FieldSpec field, String absent) {}

    private final Shape shape;
    private final List<String> names;
    private final Map<String, Slot> slots = new HashMap<>();

    LoadFields(Shape item) {
        this.shape = item.field(Shape.LOADS).map(FieldSpec::shape).orElse(Shape.union());
        this.names = shape.names().stream()
                .filter(name -> !name.equals(NAME))
                .sorted()
                .toList();
        Set<String> zeroIfAbsent = zeroIfAbsent(shape);
        for (String name : names) {
            FieldSpec field = shape.field(name).orElseThrow();
            String absent = field.fallback().isEmpty() && zeroIfAbsent.contains(name) ? "0" : field.fallback();
            slots.put(name, new Slot(slots.size(), field, Value.essence(field, absent)));
        }
    }

    /** A force table writes 0 where a person writes nothing. But the forces of a chord, if absent, follow from equilibrium. */
    static Set<String> zeroIfAbsent(Shape load) {
        Set<String> chord = load.fields().stream()
                .flatMap(field -> Stream.ofNullable(field.fromMember()))
                .filter(source -> source.of().size() > 1)
                .flatMap(source -> source.of().stream())
                .collect(Collectors.toSet());
        return load.fields().stream()
                .filter(field -> field.fromMember() != null && !followsFromEquilibrium(field.fromMember(), chord))
                .map(FieldSpec::name)
                .collect(Collectors.toSet());
    }

    private static boolean followsFromEquilibrium(FromMember source, Set<String> chord) {
        return chord.contains(source.of().get(0))
                && (source.value() == FromMember.Force.AXIAL || source.value() == FromMember.Force.SHEAR);
    }

    private static List<Node> casesOf(Node.Group item) {
        return item.fields().get(Shape.LOADS) instanceof Node.Sequence list ? list.elements() : List.of();
    }

    List<Load> loads(Node.Group item) {
        List<Load> loads = new ArrayList<>();
        for (Node each : casesOf(item)) {
            Node.Group load = (Node.Group) each;
            String name = load.text(NAME)
                    .map(String::strip)
                    .filter(text -> !text.isEmpty())
                    .orElse("LC" + (loads.size() + 1));
            loads.add(new Load(name, Leaves.of(load, shape, path -> !path.equals(NAME)), essence(load)));
        }
        return loads;
    }

    String hash(Node.Group item) {
        List<String> lines = new ArrayList<>();
        casesOf(item).forEach(load -> lines.add(essence((Node.Group) load)));
        return Fingerprints.hash(lines);
    }

    /** Such as {@code N1=-200000e-3;N2=200000e-3;.}, in the order of the names. */
    private String essence(Node.Group load) {
        String[] essences = new String[names.size()];
        load.fields().forEach((name, node) -> {
            Slot slot = slots.get(name);
            if (slot != null) {
                String essence = node instanceof Node.Scalar scalar
                        ? Value.essence(slot.field(), scalar.text().strip())
                        : nested(name, node);
                essences[slot.rank()] = essence.equals(slot.absent()) ? null : essence;
            }
        });
        StringBuilder line = new StringBuilder(128);
        for (int rank = 0; rank < essences.length; rank++) {
            if (essences[rank] != null) {
                line.append(names.get(rank)).append('=').append(essences[rank]).append(';');
            }
        }
        return line.append('.').toString();
    }

    private String nested(String name, Node node) {
        return Leaves.of(new Node.Group(Map.of(name, node), node.location()), shape, path -> true).stream()
                .filter(value -> !value.isFallback())
                .map(Value::line)
                .sorted()
                .collect(Collectors.joining(","));
    }
}
