package org.jointcheck.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A group of input fields: those of a part's record, or those that a type file declares. */
public final class Shape {
    /** The field of an item that lists its load cases. */
    public static final String LOADS = "loads";

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    /**
     * A field, or else a part whose fields stand among the others.
     *
     * @param fallback the field's default, read
     */
    public record Slot(
            @Nullable FieldSpec field,
            @Nullable Shape inline,
            @Nullable Object fallback) {
        public Slot(@Nullable FieldSpec field, @Nullable Shape inline) {
            this(field, inline, field == null ? null : field.fallbackValue());
        }

        public Set<String> names() {
            return field != null
                    ? Set.of(field.name())
                    : Objects.requireNonNull(inline).names();
        }
    }

    /** Takes a value from what the {@link Binder} has made of a group. */
    @FunctionalInterface
    public interface Reader {
        @Nullable
        Object from(Object group);
    }

    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final @Nullable Constructor<?> constructor;

    private Shape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            add(
                    component.isAnnotationPresent(Inline.class)
                            ? new Slot(null, new Shape(component.getType()))
                            : new Slot(FieldSpec.of(component), null));
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has its canonical constructor", e);
        }
    }

    private Shape(List<Slot> declared) {
        declared.forEach(this::add);
        constructor = null;
    }

    private void add(Slot slot) {
        slots.add(slot);
        if (slot.field() != null) {
            fields.put(slot.field().name(), slot.field());
        } else {
            fields.putAll(Objects.requireNonNull(slot.inline()).fields);
        }
    }

    /** It is read into {@link Fields}. */
    public static Shape declared(List<Slot> slots) {
        return new Shape(slots);
    }

    public static Shape of(Class<? extends Record> type) {
        return SHAPES.get(type);
    }

    /** The fields of several records that are read from one object. */
    public static Shape union(Shape... parts) {
        return new Shape(Arrays.stream(parts).map(part -> new Slot(null, part)).toList());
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

    /** The header under which a table has the field of a load. */
    public String columnOfLoad(String field) {
        return field.equals("name") ? "load" : has(field) ? LOADS + "." + field : field;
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

    /** Of a field that it has. */
    public Reader reader(String name) {
        int index = IntStream.range(0, slots.size())
                .filter(i -> slots.get(i).names().contains(name))
                .findFirst()
                .orElseThrow();
        Shape inline = slots.get(index).inline();
        return inline == null ? reader(index) : within(index, inline.reader(name));
    }

    /** Of the record of a part, if its fields are among these. */
    public Optional<Reader> part(Class<?> type) {
        if (constructor != null && constructor.getDeclaringClass() == type) {
            return Optional.of(group -> group);
        }
        return IntStream.range(0, slots.size())
                .boxed()
                .flatMap(index -> Stream.ofNullable(slots.get(index).inline())
                        .flatMap(inline -> inline.part(type).stream())
                        .map(inner -> within(index, inner)))
                .findFirst();
    }

    private Reader within(int index, Reader inner) {
        Reader outer = reader(index);
        return group -> inner.from(Objects.requireNonNull(outer.from(group)));
    }

    private Reader reader(int index) {
        if (constructor == null) {
            return group -> ((Fields) group).at(index);
        }
        Method accessor =
                constructor.getDeclaringClass().getRecordComponents()[index].getAccessor();
        return group -> {
            try {
                return accessor.invoke(group);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("the record of a part must be public", e);
            }
        };
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    List<Slot> slots() {
        return slots;
    }

    Object construct(@Nullable Object[] arguments, Node.Group written) {
        try {
            return constructor == null ? new Fields(arguments, written) : constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("an input record must not throw", e);
        }
    }
}
