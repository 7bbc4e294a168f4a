package org.jointcheck.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Input as a tree, whatever format it came in, with the place of each value. */
public sealed interface Node {
    Location location();

    /** A value as text; a number is written with a decimal point and in the field's own unit. */
    record Scalar(String text, Location location) implements Node {}

    record Group(Map<String, Node> fields, Location location) implements Node {
        public Optional<String> text(String field) {
            return fields.get(field) instanceof Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
        }
    }

    record Sequence(List<Node> elements, Location location) implements Node {}

    /** The place of the field at a path such as {@code loads.2.N1}, or of the nearest thing that holds it. */
    default Location locate(String path) {
        Node node = this;
        for (String step : path.split("\\.", -1)) {
            if (node instanceof Group group && group.fields().get(step) != null) {
                node = group.fields().get(step);
            } else if (node instanceof Sequence list
                    && step.matches("[1-9]\\d{0,8}")
                    && Integer.parseInt(step) <= list.elements().size()) {
                node = list.elements().get(Integer.parseInt(step) - 1);
            } else {
                break;
            }
        }
        return node.location();
    }
}
