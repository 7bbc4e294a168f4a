package org.jointcheck.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** A place or a direction in a plane. Angles are in degrees, anticlockwise from the right, with y upwards. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public static Point at(double x, double y) {
        return new Point(x, y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at a distance from this one. */
    public Point towards(double angle, double distance) {
        double radians = Math.toRadians(angle);
        return plus(distance * StrictMath.cos(radians), distance * StrictMath.sin(radians));
    }

    public Point midway(Point other) {
        return new Point((x + other.x) / 2, (y + other.y) / 2);
    }

    public double distanceTo(Point other) {
        return StrictMath.hypot(other.x - x, other.y - y);
    }

    public double angleTo(Point other) {
        return Math.toDegrees(StrictMath.atan2(other.y - y, other.x - x));
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** Points on a circle round this one, close enough to look like an arc. */
    public List<Point> arc(double radius, double fromAngle, double toAngle) {
        int steps = Math.max(2, (int) Math.ceil(Math.abs(toAngle - fromAngle) / 10));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> towards(fromAngle + (toAngle - fromAngle) * step / steps, radius))
                .toList();
    }
}
