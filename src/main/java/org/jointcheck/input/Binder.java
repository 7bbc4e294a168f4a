package org.jointcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Fills input records from a tree, and reports every field that is unknown, missing or of the wrong type. */
public final class Binder {
    /** The path of a field, joined only when it is needed. */
    private record LazyPath(@Nullable LazyPath parent, String name) {
        @Override
        public String toString() {
            return parent == null ? name : parent + "." + name;
        }
    }

    private final Remarks remarks;
    private int faults;

    public Binder(Remarks remarks) {
        this.remarks = remarks;
    }

    /** Reads a record that has the whole object to itself; empty after an error. */
    public <R extends Record> Optional<R> read(Class<R> type, Node.Group group) {
        return Optional.ofNullable(type.cast(object(Shape.of(type), group, null)));
    }

    /** Reads a record that shares its object with others; see {@link #refuseUnknown}. */
    public <R extends Record> Optional<R> readPart(Class<R> type, Node.Group group) {
        return Optional.ofNullable(type.cast(construct(Shape.of(type), group, null)));
    }

    /** The same for the fields that a type file declares. */
    public Optional<Fields> readPart(Shape declared, Node.Group group) {
        return Optional.ofNullable((Fields) construct(declared, group, null));
    }

    public void refuseUnknown(Shape shape, Node.Group group) {
        refuseUnknown(shape, group, null);
    }

    private void refuseUnknown(Shape shape, Node.Group group, @Nullable LazyPath parent) {
        for (Map.Entry<String, Node> entry : group.fields().entrySet()) {
            String name = entry.getKey();
            if (shape.has(name)) {
                continue;
            }
            LazyPath path = new LazyPath(parent, name);
            if (Remarks.isNote(name)) {
                remarks.note(path.toString(), flatten(entry.getValue()));
            } else {
                refuse(entry.getValue(), path, "unknown field" + Spelling.hint(name, shape.names()));
            }
        }
    }

    private static String flatten(Node node) {
        if (node instanceof Node.Group group) {
            return group.fields().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + flatten(entry.getValue()))
                    .collect(Collectors.joining(", "));
        } else if (node instanceof Node.Sequence list) {
            return list.elements().stream().map(Binder::flatten).collect(Collectors.joining(", "));
        }
        return ((Node.Scalar) node).text();
    }

    private @Nullable Object object(Shape shape, Node.Group group, @Nullable LazyPath path) {
        refuseUnknown(shape, group, path);
        return construct(shape, group, path);
    }

    private @Nullable Object construct(Shape shape, Node.Group group, @Nullable LazyPath path) {
        int before = faults;
        @Nullable Object[] arguments = new Object[shape.slots().size()];
        for (int i = 0; i < arguments.length; i++) {
            Shape.Slot slot = shape.slots().get(i);
            FieldSpec field = slot.field();
            arguments[i] = field == null
                    ? construct(Objects.requireNonNull(slot.inline()), group, path)
                    : field(field, slot.fallback(), group, path);
        }
        return faults == before ? shape.construct(arguments, group) : null;
    }

    private @Nullable Object field(
            FieldSpec field, @Nullable Object fallback, Node.Group owner, @Nullable LazyPath parent) {
        Node node = owner.fields().get(field.name());
        if (node == null && !field.required() && !field.assumed()) {
            return fallback;
        }
        LazyPath path = new LazyPath(parent, field.name());
        if (node != null) {
            return field.list() ? list(field, node, path) : value(field, node, path);
        } else if (field.required()) {
            return refuse(owner, path, "is required: " + field.meaning());
        } else if (fallback != null) {
            remarks.assume(path.toString(), field.fallback());
        }
        return fallback;
    }

    private @Nullable Object list(FieldSpec field, Node node, LazyPath path) {
        if (!(node instanceof Node.Sequence sequence)) {
            // One number may stand for a list of them, such as one pitch for all rows.
            Object only = field.kind() == FieldSpec.Kind.GROUP
                    ? refuse(node, path, "expected a list in [ ]")
                    : value(field, node, path);
            return only == null ? null : List.of(only);
        }
        List<Object> values = new ArrayList<>(sequence.elements().size());
        int number = 0;
        for (Node element : sequence.elements()) {
            Object value = value(field, element, new LazyPath(path, Integer.toString(++number)));
            if (value != null) {
                values.add(value);
            }
        }
        return Collections.unmodifiableList(values);
    }

    private @Nullable Object value(FieldSpec field, Node node, LazyPath path) {
        if (node instanceof Node.Scalar scalar) {
            try {
                return Scalars.read(field, scalar.text());
            } catch (Scalars.Refusal refusal) {
                return refuse(node, path, String.valueOf(refusal.getMessage()));
            }
        } else if (node instanceof Node.Group group && field.kind() == FieldSpec.Kind.GROUP) {
            return object(field.shape(), group, path);
        } else if (node instanceof Node.Group group && field.kind() == FieldSpec.Kind.MAP) {
            Map<String, String> texts = new LinkedHashMap<>();
            group.fields().forEach((name, value) -> texts.put(name, flatten(value)));
            return Collections.unmodifiableMap(texts);
        }
        return refuse(
                node,
                path,
                "expected " + (field.kind() == FieldSpec.Kind.GROUP ? "an object" : "a single value") + ", not "
                        + (node instanceof Node.Group ? "an object" : "a list"));
    }

    private @Nullable Object refuse(Node node, LazyPath path, String message) {
        faults++;
        remarks.invalid(node.location(), path.toString(), message);
        return null;
    }
}
