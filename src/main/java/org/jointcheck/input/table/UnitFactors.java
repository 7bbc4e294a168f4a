package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointcheck.unit.Spellings;
import org.jointcheck.unit.Unit;

/** The units that a table may use in place of a field's own. */
final class UnitFactors {

    private static final Pattern SIGNS_BETWEEN_FACTORS = Pattern.compile("(?<=\\p{L})[-·*. ^]+(?=\\w)|\\s");

    /** In a table that people write, these are as likely a word or a symbol. */
    private static final Set<String> MAY_BE_LABELS = Set.of("in", "ft", "lb");

    private UnitFactors() {}

    /** What turns a number in a written unit into the wanted one; empty if that is of another kind. */
    static Optional<BigDecimal> from(String written, Unit wanted) {
        String plain = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String spelling = SIGNS_BETWEEN_FACTORS.matcher(plain).replaceAll("");
        return MAY_BE_LABELS.contains(spelling) ? Optional.empty() : Spellings.factor(spelling, wanted);
    }

    static boolean isUnit(String written) {
        return Arrays.stream(Unit.values()).anyMatch(unit -> from(written, unit).isPresent());
    }
}
