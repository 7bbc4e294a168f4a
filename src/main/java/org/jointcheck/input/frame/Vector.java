package org.jointcheck.input.frame;

/** A point, in m, or a direction, in a model's global axes. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);
    public static final Vector X = new Vector(1, 0, 0);
    public static final Vector Y = new Vector(0, 1, 0);
    public static final Vector Z = new Vector(0, 0, 1);

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return plus(other.times(-1));
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }

    /** The part of it that is square to a unit vector. */
    public Vector across(Vector axis) {
        return minus(axis.times(dot(axis)));
    }

    /** From this point to the nearest one of a straight stretch. */
    public double distanceTo(Vector start, Vector end) {
        Vector span = end.minus(start);
        double share = span.length() == 0 ? 0 : minus(start).dot(span) / span.dot(span);
        return minus(start.plus(span.times(Math.max(0, Math.min(1, share))))).length();
    }

    /** Whether this point lies on a straight stretch, and at neither of its ends. */
    public boolean liesBetween(Vector start, Vector end, double tolerance) {
        boolean inBox = isWithin(x, start.x, end.x, tolerance)
                && isWithin(y, start.y, end.y, tolerance)
                && isWithin(z, start.z, end.z, tolerance);
        return inBox
                && distanceTo(start, end) <= tolerance
                && minus(start).length() > tolerance
                && minus(end).length() > tolerance;
    }

    private static boolean isWithin(double value, double one, double other, double tolerance) {
        return value >= Math.min(one, other) - tolerance && value <= Math.max(one, other) + tolerance;
    }
}
