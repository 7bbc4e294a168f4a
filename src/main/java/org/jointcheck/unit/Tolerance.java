package org.jointcheck.unit;

/** Comparison up to rounding noise, so that a ratio exactly on its limit is inside it. */
public final class Tolerance {
    private static final double RELATIVE = 1e-9;

    private Tolerance() {}

    public static boolean atMost(double value, double limit) {
        return value <= limit || (Double.isFinite(limit) && value - limit <= RELATIVE * Math.abs(limit));
    }

    public static boolean below(double value, double limit) {
        return value < limit && !atMost(limit, value);
    }

    public static boolean equal(double one, double other) {
        return atMost(one, other) && atMost(other, one);
    }
}
