package org.jointcheck.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes copies of an item's tree that differ in one field. */
public final class TreeEdit {
    private TreeEdit() {}

    /** Groups on the way are made where they are missing. */
    public static Node.Group with(Node.Group tree, String path, String value) {
        return with(tree, path, new Node.Scalar(value, tree.locate(path)));
    }

    public static Node.Group with(Node.Group tree, String path, Node value) {
        return (Node.Group) put(tree, tree.location(), steps(path), value);
    }

    public static Node.Group without(Node.Group tree, String path) {
        return tree.find(path).isEmpty() ? tree : (Node.Group) put(tree, tree.location(), steps(path), null);
    }

    private static List<String> steps(String path) {
        return List.of(path.split("\\.", -1));
    }

    private static Node put(@Nullable Node parent, Location item, List<String> steps, @Nullable Node value) {
        String step = steps.get(0);
        Node child = parent == null ? null : parent.child(step).orElse(null);
        Node changed = steps.size() == 1 ? value : put(child, item, steps.subList(1, steps.size()), value);
        if (parent instanceof Node.Sequence list) {
            List<Node> elements = new ArrayList<>(list.elements());
            elements.set(Integer.parseInt(step) - 1, Objects.requireNonNull(changed));
            return new Node.Sequence(elements, list.location());
        }
        Map<String, Node> fields = new LinkedHashMap<>(parent instanceof Node.Group group ? group.fields() : Map.of());
        fields.compute(step, (name, old) -> changed);
        return new Node.Group(fields, parent == null ? item : parent.location());
    }
}
