package org.jointcheck.input.export;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jointcheck.input.frame.Force;
import org.jointcheck.unit.Spellings;
import org.jointcheck.unit.Unit;

/** What a column of an export measures. The neutral frame has m, kN and kNm. */
enum Dimension {
    LENGTH("a length, such as m"),
    FORCE("a force, such as kN"),
    MOMENT("a moment, such as kNm");

    private static final Pattern SIGNS_BETWEEN_FACTORS = Pattern.compile("[-·⋅*.\\s]");

    private final String example;

    Dimension(String example) {
        this.example = example;
    }

    static Dimension of(Force force) {
        return force.isMoment() ? MOMENT : FORCE;
    }

    String example() {
        return example;
    }

    /** What turns a number in this unit into the neutral one; empty if the unit is unknown or of another kind. */
    Optional<BigDecimal> factor(String unit) {
        String plain = plain(unit);
        return switch (this) {
            case LENGTH -> Spellings.factor(plain, Unit.LENGTH).map(mm -> mm.divide(BigDecimal.valueOf(Unit.MM_PER_M)));
            case FORCE -> Spellings.factor(plain, Unit.FORCE);
            case MOMENT -> Spellings.factor(plain, Unit.MOMENT);
        };
    }

    static boolean isImperial(String unit) {
        return Spellings.isImperial(plain(unit));
    }

    private static String plain(String unit) {
        return SIGNS_BETWEEN_FACTORS.matcher(unit).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
