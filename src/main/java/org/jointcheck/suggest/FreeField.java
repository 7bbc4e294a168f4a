package org.jointcheck.suggest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.text.Spelling;

/**
 * A field that a search may change.
 *
 * @param path such as {@code chord.t} or {@code loads.1.V}
 * @param values to try, in this order, as a user would write them; none leaves the choice to the search
 */
public record FreeField(String path, List<String> values) {
    private static final String NUMBER = "([-+]?\\d{1,9}(?:\\.\\d{1,6})?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + " *\\.\\. *" + NUMBER + "(?: *: *" + NUMBER + ")?");
    static final int MOST_VALUES = 100_000;

    public FreeField {
        values = List.copyOf(values);
    }

    /**
     * Reads {@code chord.t}, {@code chord.t=5,6,8} or {@code gap=20..80:5}.
     *
     * @throws InputException if it is none of these
     */
    public static FreeField parse(String text) {
        int sign = text.indexOf('=');
        String path = (sign < 0 ? text : text.substring(0, sign)).strip();
        List<String> values = new ArrayList<>();
        if (sign >= 0) {
            for (String piece : text.substring(sign + 1).split(",", -1)) {
                if (piece.isBlank()) {
                    throw fault(path, "a value is empty; write 5,6,8 or 20..80:5");
                }
                values.addAll(piece.contains("..") ? range(path, piece.strip()) : List.of(piece.strip()));
            }
        }
        return new FreeField(path, values);
    }

    private static List<String> range(String path, String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw fault(path, Scalars.quote(text) + " is no range; write from..to:step, as in 20..80:5");
        }
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal span = new BigDecimal(range.group(2)).subtract(from);
        BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3)).abs();
        if (step.signum() == 0) {
            throw fault(path, "the step of a range cannot be 0");
        }
        long steps = span.abs().divideToIntegralValue(step).longValue();
        if (steps >= MOST_VALUES) {
            throw fault(path, "a range may have " + MOST_VALUES + " values at most");
        }
        BigDecimal stride = span.signum() < 0 ? step.negate() : step;
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i -> from.add(stride.multiply(BigDecimal.valueOf(i)))
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
    }

    /** Throws unless it is a field of the item's design, and its values can be that field's. */
    void vet(Shape shape, Design item) {
        Map<String, FieldSpec> leaves = shape.leaves();
        FieldSpec field = leaves.get(path.replaceAll("\\.\\d+\\.", ".1."));
        if (field == null) {
            List<String> within = leaves.keySet().stream()
                    .filter(known -> known.startsWith(path + ".") || known.endsWith("." + path))
                    .toList();
            throw fault(
                    path,
                    "is no field of this type"
                            + (within.isEmpty()
                                    ? Spelling.hint(path, leaves.keySet())
                                    : "; name one of " + String.join(", ", within)));
        }
        if (Shape.of(Identity.class).names().contains(path)
                || path.startsWith("claimed.")
                || field.kind() == FieldSpec.Kind.MAP) {
            throw fault(path, "is no part of the design");
        }
        if (!item.canHold(path)) {
            throw fault(path, "the item has no such element");
        }
        for (String value : values) {
            if (field.isNumeric() && Scalars.decimal(value).isEmpty()) {
                throw fault(path, Scalars.quote(value) + " is no number");
            }
        }
    }

    static InputException fault(String path, String message) {
        return new InputException(Location.of("free field"), path, message);
    }
}
