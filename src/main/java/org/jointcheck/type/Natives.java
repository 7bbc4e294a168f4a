package org.jointcheck.type;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Placed;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Carries values between type files and Java. */
final class Natives {
    private Natives() {}

    static @Nullable Object fromJava(@Nullable Object value) {
        if (value instanceof Double number) {
            return Values.isAbsent(number) ? null : number;
        } else if (value instanceof Integer count) {
            return count.doubleValue();
        } else if (value instanceof Enum<?> keyword) {
            return Keywords.of(keyword);
        }
        return value instanceof Optional<?> optional ? fromJava(optional.orElse(null)) : value;
    }

    /** How a value becomes an argument or a component of a type; empty if it cannot. */
    static Optional<Value.Code> toJava(Value value, Type wanted) {
        Class<?> type = (Class<?>) (wanted instanceof ParameterizedType generic ? generic.getRawType() : wanted);
        Value.Origin origin = value.origin();
        if (value.kind() == Kind.Plain.NOTHING && type != Series.class) {
            return Optional.of(value.code());
        } else if (type == Series.class && value.kind() instanceof Kind.Plain) {
            return Optional.of(value::series);
        } else if (type == FieldName.class) {
            return Optional.ofNullable(origin)
                    .map(field -> run -> new FieldName(field.path().apply(run)));
        } else if (type == Placed.class) {
            return origin == null ? Optional.empty() : placed(value, origin, (ParameterizedType) wanted);
        } else if (value.perLoad()) {
            return Optional.empty();
        } else if (value.kind() instanceof Kind.Native given && type.isAssignableFrom(given.type())) {
            return Optional.of(value.code());
        } else if (Kind.common(value.kind(), Kind.of(wanted)).isEmpty() || isNoKeyword(value, type)) {
            return Optional.empty();
        }
        UnaryOperator<Object> conversion = conversion(type);
        return Optional.of(run -> {
            Object given = value.in(run);
            return given == null ? null : conversion.apply(given);
        });
    }

    private static boolean isNoKeyword(Value value, Class<?> type) {
        return type.isEnum()
                && value.kind() instanceof Kind.Text text
                && !Keywords.all(type).containsAll(text.choices());
    }

    private static Optional<Value.Code> placed(Value value, Value.Origin origin, ParameterizedType wanted) {
        if (!(value.kind() instanceof Kind.Group group)) {
            return Optional.empty();
        }
        return group.shape().part((Class<?>) wanted.getActualTypeArguments()[0]).map(part -> run -> {
            Object fields = value.in(run);
            Object read = fields == null ? null : part.from(fields);
            return read == null ? null : new Placed<>(read, origin.path().apply(run));
        });
    }

    private static UnaryOperator<Object> conversion(Class<?> type) {
        if (type == int.class || type == Integer.class) {
            return number -> (int) Math.round((Double) number);
        } else if (type.isEnum()) {
            List<String> keywords = Keywords.all(type);
            return word -> {
                if (!keywords.contains((String) word)) {
                    throw new IllegalArgumentException(word + " is none of " + String.join(", ", keywords));
                }
                return type.getEnumConstants()[keywords.indexOf((String) word)];
            };
        }
        return UnaryOperator.identity();
    }

    /** What a call threw, to be thrown on. */
    static RuntimeException unwrapped(ReflectiveOperationException failure) {
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
