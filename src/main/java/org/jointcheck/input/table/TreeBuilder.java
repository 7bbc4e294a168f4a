package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;

/** Grows a tree from the cells of a table, each at its field's path. */
final class TreeBuilder {
    private final Node.Group root;
    private final Remarks remarks;
    private boolean nested;

    TreeBuilder(Location location, Remarks remarks) {
        this.root = new Node.Group(new LinkedHashMap<>(), location);
        this.remarks = remarks;
    }

    boolean isEmpty() {
        return root.fields().isEmpty();
    }

    /** A value may be repeated in a later row, but not contradicted. */
    void put(List<String> path, Node value) {
        Node.Group parent = root;
        for (int i = 0; i < path.size() - 1; i++) {
            nested = true;
            Node next = parent.fields()
                    .computeIfAbsent(
                            path.get(i),
                            unused -> new Node.Group(
                                    new LinkedHashMap<>(),
                                    value.location().at(value.location().line(), 0)));
            if (!(next instanceof Node.Group group)) {
                contradiction(path, value, next);
                return;
            }
            parent = group;
        }
        Node earlier = parent.fields().putIfAbsent(path.get(path.size() - 1), value);
        if (earlier != null && !agree(earlier, value)) {
            contradiction(path, value, earlier);
        }
    }

    private static boolean agree(Node one, Node other) {
        return one instanceof Node.Scalar first
                && other instanceof Node.Scalar second
                && Scalars.agree(first.text(), second.text());
    }

    private void contradiction(List<String> path, Node value, Node earlier) {
        String what = earlier instanceof Node.Scalar scalar ? Scalars.quote(scalar.text()) : "the values";
        remarks.invalid(
                value.location(),
                String.join(".", path),
                "contradicts " + what + " in " + earlier.location().within() + " of the same item");
    }

    Node.Group build() {
        if (nested) {
            root.fields().replaceAll(this::withLists);
        }
        return root;
    }

    /** Turns each group whose keys are numbers into a list. */
    private Node withLists(String path, Node node) {
        if (!(node instanceof Node.Group group)) {
            return node;
        }
        group.fields().replaceAll((name, inner) -> withLists(path + "." + name, inner));
        if (!group.fields().keySet().stream().allMatch(name -> name.chars().allMatch(Character::isDigit))) {
            return group;
        }
        List<Node> elements = new ArrayList<>();
        for (int number = 1; number <= group.fields().size(); number++) {
            Node element = group.fields().get(Integer.toString(number));
            if (element == null) {
                remarks.invalid(
                        group.location(),
                        path + "." + number,
                        "is missing, though a later element of the list is given");
            } else {
                elements.add(element);
            }
        }
        return new Node.Sequence(elements, group.location());
    }
}
