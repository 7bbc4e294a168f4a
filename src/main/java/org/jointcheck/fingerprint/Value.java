package org.jointcheck.fingerprint;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Scalars;

/**
 * The value of one field.
 *
 * @param text as a user would write it; a number in the field's own unit
 * @param essence the same for all its spellings
 */
public record Value(String path, FieldSpec field, String text, String essence) {

    public static Value of(String path, FieldSpec field, String written) {
        String text = written.strip();
        return new Value(path, field, text, essence(field, text));
    }

    private static String essence(FieldSpec field, String text) {
        OptionalDouble number = field.isNumeric() ? number(text) : OptionalDouble.empty();
        if (number.isPresent()) {
            return Integer.toString(SixDigits.of(number.getAsDouble()));
        }
        Optional<Boolean> truth = field.kind() == FieldSpec.Kind.TRUTH ? Scalars.truth(text) : Optional.empty();
        return truth.map(String::valueOf)
                .orElseGet(() -> text.replace(" ", "")
                        .replace('\n', ' ')
                        .replace(',', '.')
                        .toLowerCase(Locale.ROOT));
    }

    static OptionalDouble number(String text) {
        return Scalars.decimal(text.replace('−', '-'));
    }

    /** Empty unless it is a number in a field for one. */
    public OptionalDouble number() {
        return field.isNumeric() ? number(text) : OptionalDouble.empty();
    }

    Value saying(String other) {
        return of(path, field, other);
    }

    boolean isFallback() {
        return !field.fallback().isEmpty() && essence.equals(essence(field, field.fallback()));
    }

    String line() {
        return path + "=" + essence;
    }
}
