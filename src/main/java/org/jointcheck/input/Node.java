package org.jointcheck.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Input as a tree, whatever format it came in, with the place of each value. */
public sealed interface Node {
    Location location();

    /**
     * A value as text; a number is written with a decimal point and in the field's own unit.
     *
     * @param isQuoted whether it is a JSON string, in which a number is written as its user likes
     */
    record Scalar(String text, Location location, boolean isQuoted) implements Node {
        public Scalar(String text, Location location) {
            this(text, location, false);
        }
    }

    record Group(Map<String, Node> fields, Location location) implements Node {
        public Optional<String> text(String field) {
            return fields.get(field) instanceof Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
        }
    }

    record Sequence(List<Node> elements, Location location) implements Node {}

    /** A field of a group by its name, or an element of a list by its number from 1. */
    default Optional<Node> child(String step) {
        if (this instanceof Sequence list) {
            return step.matches("[1-9]\\d{0,8}")
                            && Integer.parseInt(step) <= list.elements().size()
                    ? Optional.of(list.elements().get(Integer.parseInt(step) - 1))
                    : Optional.empty();
        }
        return this instanceof Group group ? Optional.ofNullable(group.fields().get(step)) : Optional.empty();
    }

    /** What stands at a path such as {@code loads.2.N1}. */
    default Optional<Node> find(String path) {
        Optional<Node> node = Optional.of(this);
        for (String step : path.split("\\.", -1)) {
            node = node.flatMap(parent -> parent.child(step));
        }
        return node;
    }

    /** Every value beneath it by its path, which starts with {@code path}. */
    default Map<String, String> values(String path) {
        Map<String, String> values = new LinkedHashMap<>();
        if (this instanceof Group group) {
            group.fields().forEach((name, field) -> values.putAll(field.values(FieldPath.of(path, name))));
        } else if (this instanceof Sequence list) {
            for (int i = 0; i < list.elements().size(); i++) {
                values.putAll(list.elements().get(i).values(path + "." + (i + 1)));
            }
        } else {
            values.put(path, ((Scalar) this).text().strip());
        }
        return values;
    }

    /** The place of the field at a path, or of the nearest thing that holds it. */
    default Location locate(String path) {
        Node node = this;
        for (String step : path.split("\\.", -1)) {
            Optional<Node> child = node.child(step);
            if (child.isEmpty()) {
                break;
            }
            node = child.get();
        }
        return node.location();
    }
}
