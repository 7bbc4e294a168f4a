package org.jointcheck.fingerprint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;

/**
 * One load case.
 *
 * @param values without its name, and without what is at its default
 */
public record Load(String name, List<Value> values) {
    private static final String NAME = "name";

    /** The load cases of an item. */
    public static List<Load> of(Node.Group item, Shape shape) {
        Optional<Shape> fields = shape.field(Shape.LOADS).map(FieldSpec::shape);
        if (fields.isEmpty() || !(item.fields().get(Shape.LOADS) instanceof Node.Sequence list)) {
            return List.of();
        }
        Set<String> zeroIfAbsent = zeroIfAbsent(fields.get());
        List<Load> loads = new ArrayList<>(list.elements().size());
        for (Node element : list.elements()) {
            if (element instanceof Node.Group load) {
                List<Value> values = Leaves.of(withoutName(load), fields.get());
                values.removeIf(value ->
                        value.isFallback() || (value.essence().equals("0") && zeroIfAbsent.contains(value.path())));
                values.sort(Comparator.comparing(Value::path));
                loads.add(new Load(load.text(NAME).map(String::strip).orElse(""), values));
            }
        }
        return loads;
    }

    private static Node.Group withoutName(Node.Group load) {
        Map<String, Node> fields = new HashMap<>(load.fields());
        fields.remove(NAME);
        return new Node.Group(fields, load.location());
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

    /** The same for two loads that differ only in their names. */
    public String essence() {
        StringJoiner line = new StringJoiner(";", "{", "}");
        values.forEach(value -> line.add(value.line()));
        return line.toString();
    }
}
