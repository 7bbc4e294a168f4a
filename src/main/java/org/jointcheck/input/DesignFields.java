package org.jointcheck.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what is built from the rest of an item: its name, its loads, where they are found, claims, tests and notes. */
public final class DesignFields {
    private static final Set<String> NEVER = Stream.concat(
                    Stream.of("id", Identity.LIKE, Shape.LOADS, "node"), Shape.of(Attachments.class).names().stream())
            .collect(Collectors.toUnmodifiableSet());

    private final Set<String> members;

    public DesignFields(Shape item) {
        this.members = item.field(Shape.LOADS).stream()
                .flatMap(loads -> loads.shape().fields().stream())
                .flatMap(field -> Stream.ofNullable(field.fromMember()))
                .flatMap(source -> source.of().stream())
                .collect(Collectors.toSet());
    }

    /** The tree of an item with nothing but its design. */
    public static Node.Group of(Node.Group item, Shape shape) {
        return new DesignFields(shape).within(item, "");
    }

    /** Whether the field at a path may be part of the design; a note never is. */
    public boolean has(String path) {
        return !NEVER.contains(path) && !members.contains(path);
    }

    private Node.Group within(Node.Group group, String prefix) {
        Map<String, Node> kept = new LinkedHashMap<>();
        group.fields().forEach((name, node) -> {
            String path = FieldPath.of(prefix, name);
            if (has(path) && !Remarks.isNote(name)) {
                kept.put(name, design(node, path));
            }
        });
        return new Node.Group(kept, group.location());
    }

    private Node design(Node node, String path) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.elements().stream()
                            .map(element -> design(element, path))
                            .toList(),
                    list.location());
        }
        return node instanceof Node.Group group ? within(group, path) : node;
    }
}
