package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.input.like.Inheritance;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * An item's own values as a table has them.
 *
 * @param fields by their paths; likewise each of the {@code loads}
 * @param notes by the names of their columns
 * @param faults what could not be read of it
 */
record FlatItem(
        Shape shape,
        Map<String, String> fields,
        List<Map<String, String>> loads,
        Map<String, String> notes,
        List<InputError> faults) {

    /** Of each item in turn. One that is like another is read as that one's type, but takes nothing else from it. */
    static List<FlatItem> of(List<InputItem> items, Function<String, Optional<Shape>> shapeOfType) {
        List<InputItem> typed = Inheritance.resolve(items, shapeOfType);
        return IntStream.range(0, items.size())
                .mapToObj(i ->
                        of(items.get(i), shapeOfType.apply(typed.get(i).type()).orElse(Shape.of(Identity.class))))
                .toList();
    }

    private static FlatItem of(InputItem item, Shape shape) {
        Remarks remarks = new Remarks(item.location());
        Node.Group tree = item.fields(shape, remarks);
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, String> notes = new LinkedHashMap<>(remarks.notes());
        List<Map<String, String>> loads = new ArrayList<>();
        List<InputError> faults = new ArrayList<>(remarks.errors());
        tree.fields().forEach((name, node) -> {
            if (name.equals(Shape.LOADS) && node instanceof Node.Sequence list) {
                list.elements().forEach(load -> loads.add(load.values("")));
            } else if (name.equals(ItemJson.UNREAD)) {
                faults.add(new InputError(node.location(), name, "was not confirmed"));
            } else {
                (Remarks.isNote(name) ? notes : fields).putAll(node.values(name));
            }
        });
        loads.removeIf(Map::isEmpty);
        return new FlatItem(shape, fields, loads, notes, faults);
    }

    String id() {
        return fields.getOrDefault("id", "");
    }

    /** Whether two values are the same, up to the rounding of a change of unit. Null is an absent one. */
    static boolean same(@Nullable String one, @Nullable String other) {
        if (one == null || other == null) {
            return Objects.equals(one, other);
        }
        OptionalDouble number = Scalars.decimal(one);
        OptionalDouble second = Scalars.decimal(other);
        if (number.isPresent() && second.isPresent()) {
            return Tolerance.equal(number.getAsDouble(), second.getAsDouble());
        }
        return one.equals(other)
                || (Scalars.truth(one).isPresent() && Scalars.truth(one).equals(Scalars.truth(other)));
    }

    static Stream<String> differing(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(path -> !same(one.get(path), other.get(path)));
    }

    /** The first field in which another says something else. */
    Optional<String> differenceFrom(FlatItem other) {
        if (loads.size() != other.loads.size()) {
            return Optional.of(Shape.LOADS);
        }
        Stream<String> ofLoads = IntStream.range(0, loads.size())
                .boxed()
                .flatMap(i -> differing(loads.get(i), other.loads.get(i))
                        .map(path -> Shape.LOADS + "." + (i + 1) + "." + path));
        return Stream.concat(differing(fields, other.fields), ofLoads).findFirst();
    }
}
