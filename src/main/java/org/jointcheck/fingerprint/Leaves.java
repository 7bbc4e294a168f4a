package org.jointcheck.fingerprint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;

/** Lists the values of a tree by their paths. What is no field of its shape is passed over. */
final class Leaves {
    private final List<Value> values = new ArrayList<>();

    private final Predicate<String> isWanted;

    private Leaves(Predicate<String> isWanted) {
        this.isWanted = isWanted;
    }

    /** {@code isWanted} is asked for the path of each field, and of each group. */
    static List<Value> of(Node.Group tree, Shape shape, Predicate<String> isWanted) {
        Leaves leaves = new Leaves(isWanted);
        leaves.group(tree, shape, "");
        return leaves.values;
    }

    private void group(Node.Group group, Shape shape, String prefix) {
        group.fields()
                .forEach((name, node) ->
                        shape.field(name).ifPresent(field -> add(node, field, FieldPath.of(prefix, name))));
    }

    private void add(Node node, FieldSpec field, String path) {
        if (!isWanted.test(path)) {
            return;
        }
        if (node instanceof Node.Scalar scalar) {
            values.add(Value.of(path, field, scalar.text()));
        } else if (node instanceof Node.Sequence list) {
            // One number may stand for a list of one.
            boolean isBare = list.elements().size() == 1 && field.kind() != FieldSpec.Kind.GROUP;
            for (int i = 0; i < list.elements().size(); i++) {
                add(list.elements().get(i), field, isBare ? path : path + "." + (i + 1));
            }
        } else if (node instanceof Node.Group group && field.kind() == FieldSpec.Kind.GROUP) {
            group(group, field.shape(), path);
        } else if (node instanceof Node.Group map) {
            map.fields().forEach((key, entry) -> add(entry, field, path + "." + key));
        }
    }
}
