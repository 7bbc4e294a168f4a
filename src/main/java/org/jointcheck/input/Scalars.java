package org.jointcheck.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jointcheck.unit.Unit;

/** Reads one value of a field from its text. */
public final class Scalars {
    private static final Map<String, Boolean> TRUTHS = Map.of(
            "true", true, "yes", true, "ja", true, "wahr", true, "1", true, "false", false, "no", false, "nein", false,
            "falsch", false, "0", false);

    /** No quantity of a joint comes near these, and formulas on numbers between them cannot overflow. */
    private static final double LARGEST = 1e18;

    private static final double SMALLEST = 1e-6;
    private static final int MOST_COUNT = 1000;
    private static final int MOST_QUOTED = 60;

    /** A text that is no value of its field; the message says why. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message, null, false, false);
        }
    }

    private Scalars() {}

    /** The value as the field's Java type; a number in base units. */
    static Object read(FieldSpec field, String written) throws Refusal {
        String text = written.strip();
        return switch (field.kind()) {
            case NUMBER -> field.unit().toBase(number(field, text));
            case COUNT -> count(field, text);
            case TRUTH -> truth(text).orElseThrow(() -> new Refusal("expected true or false, not " + quote(text)));
            case KEYWORD -> keyword(field, text);
            case TEXT -> text;
            case GROUP, MAP -> throw new Refusal("expected an object with fields, not " + quote(text));
        };
    }

    public static Optional<Boolean> truth(String text) {
        return Optional.ofNullable(TRUTHS.get(text.toLowerCase(Locale.ROOT)));
    }

    /** A plain decimal number such as {@code -1.5e3}; empty for anything else, NaN and infinity included. */
    public static OptionalDouble decimal(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E')) {
                return OptionalDouble.empty();
            }
        }
        try {
            double value = NumberInput.parseDouble(text, true);
            return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** Whether two texts are the same number, or else the same word in any letter case. */
    public static boolean agree(String one, String other) {
        OptionalDouble number = decimal(one);
        return number.isPresent() ? number.equals(decimal(other)) : one.equalsIgnoreCase(other);
    }

    /** A user's text for a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text) + "'";
    }

    private static double number(FieldSpec field, String text) throws Refusal {
        OptionalDouble parsed = decimal(text.replace('−', '-'));
        if (parsed.isEmpty()) {
            String unit = field.unit() == Unit.NONE ? "" : " in " + field.unit().symbol();
            throw new Refusal("expected a number" + unit + ", not " + quote(text));
        }
        double value = parsed.getAsDouble();
        Field.Range range = field.range();
        if (range == Field.Range.POSITIVE && value <= 0) {
            throw new Refusal("must be greater than 0, not " + text);
        } else if (range == Field.Range.NOT_NEGATIVE && value < 0) {
            throw new Refusal("must not be negative, and is " + text);
        } else if (Math.abs(value) > LARGEST || (range == Field.Range.POSITIVE && value < SMALLEST)) {
            throw new Refusal(quote(text) + " is beyond any real value");
        }
        return value;
    }

    private static int count(FieldSpec field, String text) throws Refusal {
        double value = number(field, text);
        if (value != Math.rint(value) || Math.abs(value) > MOST_COUNT) {
            throw new Refusal("expected a whole number up to " + MOST_COUNT + ", not " + quote(text));
        }
        return (int) value;
    }

    private static Object keyword(FieldSpec field, String text) throws Refusal {
        int index = field.keywords().stream()
                .map(keyword -> keyword.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Refusal("expected one of " + String.join(", ", field.keywords()) + ", not " + quote(text));
        }
        return field.content().keyword(index);
    }
}
