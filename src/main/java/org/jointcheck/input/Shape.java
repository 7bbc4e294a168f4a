package org.jointcheck.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of an input record, with those of its {@link Inline} components among them. */
public final class Shape {
    /** The field of an item that lists its load cases. */
    public static final String LOADS = "loads";

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    /** A record component: a field, or else a record that is inlined. */
    record Slot(@Nullable FieldSpec field, @Nullable Shape inline) {}

    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final @Nullable Constructor<?> constructor;

    private Shape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            if (component.isAnnotationPresent(Inline.class)) {
                Shape inline = new Shape(component.getType());
                fields.putAll(inline.fields);
                slots.add(new Slot(null, inline));
            } else {
                FieldSpec field = FieldSpec.of(component);
                fields.put(field.name(), field);
                slots.add(new Slot(field, null));
            }
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has its canonical constructor", e);
        }
    }

    private Shape(List<Shape> parts) {
        parts.forEach(part -> fields.putAll(part.fields));
        constructor = null;
    }

    public static Shape of(Class<? extends Record> type) {
        return SHAPES.get(type);
    }

    /** The fields of several records that are read from one object. */
    public static Shape union(Shape... parts) {
        return new Shape(List.of(parts));
    }

    public Collection<FieldSpec> fields() {
        return Collections.unmodifiableCollection(fields.values());
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    public Optional<FieldSpec> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** Every field that holds a value, by its path; the elements of a list are numbered 1. */
    public Map<String, FieldSpec> leaves() {
        Map<String, FieldSpec> leaves = new LinkedHashMap<>();
        for (FieldSpec field : fields.values()) {
            if (field.kind() == FieldSpec.Kind.GROUP) {
                field.shape()
                        .leaves()
                        .forEach((path, leaf) -> leaves.put(field.name() + (field.list() ? ".1." : ".") + path, leaf));
            } else {
                leaves.put(field.name(), field);
            }
        }
        return leaves;
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    List<Slot> slots() {
        return slots;
    }

    Object construct(@Nullable Object[] arguments) {
        try {
            return Objects.requireNonNull(constructor).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("an input record must not throw", e);
        }
    }
}
