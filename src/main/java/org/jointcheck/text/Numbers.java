package org.jointcheck.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same under every locale. */
public final class Numbers {
    private static final int BRIEF_DIGITS = 4;
    private static final int MOST_DIGITS = 12;
    private static final double LARGE = 1e9;
    private static final double SMALL = 1e-5;
    private static final double NOISE = 1e-9;
    private static final double PLAINLY_APART = 0.01;

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Numbers() {}

    /** Four significant digits. */
    public static String brief(double value) {
        return significant(value, BRIEF_DIGITS);
    }

    /** A number as it was given: all its digits, without the noise of a unit conversion. */
    public static String exact(double value) {
        return significant(value, MOST_DIGITS);
    }

    /** Rounds to significant digits, but never within the whole-number part; drops trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size < LARGE && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        if (size >= LARGE || size < SMALL) {
            return decimal(value)
                    .round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString()
                    .replace("E+", "e")
                    .replace('E', 'e');
        }
        int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
        return rounded(value, decimals).stripTrailingZeros().toPlainString();
    }

    /** Decimal arithmetic is slow, and needed only for a value that lies midway or has many digits. */
    private static BigDecimal rounded(double value, int decimals) {
        double scaled = value * POWERS_OF_TEN[Math.min(decimals, POWERS_OF_TEN.length - 1)];
        boolean isClear = decimals < POWERS_OF_TEN.length
                && Math.abs(scaled) < LARGE
                && Math.abs(scaled - Math.rint(scaled)) < 0.499;
        return isClear
                ? BigDecimal.valueOf((long) Math.rint(scaled), decimals)
                : decimal(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(value, new MathContext(MOST_DIGITS + 3));
    }

    /** The number of digits, four or more, with which two different numbers also read differently. */
    public static int digitsToTellApart(double one, double other) {
        if (one == other || Math.abs(one - other) > PLAINLY_APART * Math.max(Math.abs(one), Math.abs(other))) {
            return BRIEF_DIGITS;
        }
        int digits = BRIEF_DIGITS;
        while (digits < MOST_DIGITS && significant(one, digits).equals(significant(other, digits))) {
            digits++;
        }
        return digits == MOST_DIGITS ? BRIEF_DIGITS : digits;
    }

    /** A utilisation as someone gave it, with at least two decimals. */
    public static String claimed(double value) {
        BigDecimal given = new BigDecimal(exact(value));
        return given.setScale(Math.max(2, given.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Two decimals, rounded up, so that 1.004 never reads 1.00. */
    public static String utilisation(double value) {
        return BigDecimal.valueOf(value * (1 - NOISE))
                .setScale(2, RoundingMode.CEILING)
                .toPlainString();
    }
}
