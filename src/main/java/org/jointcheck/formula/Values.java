package org.jointcheck.formula;

/**
 * How a double stands for more than a number. NaN only ever means "absent": an operation that would make a NaN or an
 * infinity out of numbers throws instead.
 */
public final class Values {
    public static final double ABSENT = Double.NaN;

    private Values() {}

    public static boolean isAbsent(double value) {
        return Double.isNaN(value);
    }

    public static double of(boolean truth) {
        return truth ? 1 : 0;
    }

    /** False for an absent value too. */
    public static boolean isTrue(double value) {
        return value != 0 && !isAbsent(value);
    }

    static ArithmeticException notFinite(String operation) {
        return new ArithmeticException(operation + " is not a finite number");
    }
}
