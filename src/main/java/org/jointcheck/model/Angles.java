package org.jointcheck.model;

import org.jointcheck.input.frame.Vector;

/** Angles between directions, in degrees. All but the exact ones are rounded to 0.1°, so that 45° never reads 45.0001°. */
public final class Angles {
    public static final double SQUARE = 90;
    static final double STRAIGHT = 180;

    private Angles() {}

    public static double exact(Vector one, Vector other) {
        return Math.toDegrees(Math.atan2(one.cross(other).length(), one.dot(other)));
    }

    /** From 0 to 90, whichever way each points. */
    public static double exactBetweenLines(Vector one, Vector other) {
        double angle = exact(one, other);
        return Math.min(angle, STRAIGHT - angle);
    }

    public static double between(Vector one, Vector other) {
        return rounded(exact(one, other));
    }

    public static double betweenLines(Vector one, Vector other) {
        return rounded(exactBetweenLines(one, other));
    }

    /** How far two stubs are from continuing each other. */
    public static double kink(Stub one, Stub other) {
        return between(one.direction(), other.direction().times(-1));
    }

    public static double rounded(double degrees) {
        return Math.round(degrees * 10) / 10.0;
    }
}
