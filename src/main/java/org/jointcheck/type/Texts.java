package org.jointcheck.type;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Scalars;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The functions for texts and lists that every type file has. */
public final class Texts {
    /** More would only take time: no joint has so many of anything. */
    private static final int MOST_NUMBERS = 1000;

    private Texts() {}

    /** A number with all its digits; in a text it is otherwise rounded to four. */
    public static String exact(double number) {
        return Numbers.exact(number);
    }

    /** The number that a text spells, such as a bolt's class. */
    public static @Nullable Double numberIn(String text) {
        OptionalDouble number = Scalars.decimal(text);
        return number.isPresent() ? number.getAsDouble() : null;
    }

    public static boolean isBlank(String text) {
        return text.isBlank();
    }

    /** The path of a field, such as {@code bolts.e1}. */
    public static String path(FieldName field) {
        return field.path();
    }

    /** 1, 2, … up to {@code last}. */
    public static List<Double> numbers(int last) {
        return IntStream.rangeClosed(1, Math.min(last, MOST_NUMBERS))
                .mapToObj(number -> (double) number)
                .toList();
    }

    static String of(Object value) {
        return value instanceof Double number ? Numbers.brief(number) : value.toString();
    }
}
