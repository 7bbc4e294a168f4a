package org.jointcheck.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An input field, as a type file or the {@link Field} annotation of a part defines it.
 *
 * @param list whether it holds a list of {@code kind}
 * @param fallback empty if it has none
 * @param fromMember null unless it is a load field that a force table can fill
 */
public record FieldSpec(
        String name,
        Kind kind,
        boolean list,
        boolean required,
        Content content,
        String meaning,
        Unit unit,
        Field.Range range,
        String fallback,
        boolean assumed,
        @Nullable FromMember fromMember) {
    public enum Kind {
        NUMBER,
        COUNT,
        TRUTH,
        TEXT,
        KEYWORD,
        GROUP,
        /** Texts under names of the user's choice. */
        MAP
    }

    /**
     * What one value consists of.
     *
     * @param type for a keyword, an enum that has a constant for each, or else {@code String}
     */
    public record Content(
            Class<?> type, List<String> keywords, @Nullable Shape group) {
        Object keyword(int index) {
            return type.isEnum() ? type.getEnumConstants()[index] : keywords.get(index);
        }
    }

    static FieldSpec of(RecordComponent component) {
        Field field = Objects.requireNonNull(component.getAnnotation(Field.class), () -> component + " lacks @Field");
        boolean list = component.getType() == List.class;
        Class<?> type = list
                ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                : component.getType();
        boolean required =
                field.fallback().isEmpty() && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new FieldSpec(
                field.name().isEmpty() ? component.getName() : field.name(),
                kindOf(type),
                list,
                required,
                new Content(
                        type,
                        type.isEnum() ? Keywords.all(type) : List.of(),
                        type.isRecord() ? Shape.of(type.asSubclass(Record.class)) : null),
                field.value(),
                field.unit(),
                field.range(),
                field.fallback(),
                field.assumed(),
                null);
    }

    private static Kind kindOf(Class<?> type) {
        if (type == double.class || type == Double.class) {
            return Kind.NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return Kind.COUNT;
        } else if (type == boolean.class || type == Boolean.class) {
            return Kind.TRUTH;
        } else if (type == String.class) {
            return Kind.TEXT;
        } else if (type == Map.class) {
            return Kind.MAP;
        }
        return type.isEnum() ? Kind.KEYWORD : Kind.GROUP;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.COUNT;
    }

    /** The fields of a group. */
    public Shape shape() {
        return Objects.requireNonNull(content.group());
    }

    /** The values of a keyword. */
    public List<String> keywords() {
        return content.keywords();
    }

    /** Null if it has none. */
    @Nullable
    Object fallbackValue() {
        try {
            Object value = readFallback();
            return list && value != null ? List.of(value) : value;
        } catch (Scalars.Refusal refusal) {
            throw new IllegalStateException("the default of " + name + " " + refusal.getMessage(), refusal);
        }
    }

    private @Nullable Object readFallback() throws Scalars.Refusal {
        return fallback.isEmpty() ? null : Scalars.read(this, fallback);
    }

    /** Why its fallback is no value of it, if it is none. */
    public Optional<String> faultOfFallback() {
        try {
            readFallback();
            return Optional.empty();
        } catch (Scalars.Refusal refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }
}
