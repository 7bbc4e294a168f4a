package org.jointcheck.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An input field, as its {@link Field} annotation and its Java type define it.
 *
 * @param list whether it holds a list of {@code kind}
 * @param type the Java type of one value
 * @param fallback empty if it has none
 * @param fromMember null unless it is a load field that a force table can fill
 */
public record FieldSpec(
        String name,
        Kind kind,
        boolean list,
        boolean required,
        Class<?> type,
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
                type,
                field.value(),
                field.unit(),
                field.range(),
                field.fallback(),
                field.assumed(),
                component.getAnnotation(FromMember.class));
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
        return Shape.of(type.asSubclass(Record.class));
    }

    /** The values of a keyword. */
    public List<String> keywords() {
        return Keywords.all(type);
    }
}
