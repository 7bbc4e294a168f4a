package org.jointcheck.input.export;

import java.util.List;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Vector;

/** A flat polygon: a slab or a wall. Programs join it to every node that lies in it, without listing them. */
final class Panel {
    /** In m. */
    private static final double NEAR = 0.01;

    private final List<Vector> corners;
    private final Vector normal;

    Panel(List<Vector> corners) {
        this.corners = corners;
        this.normal = IntStream.range(0, corners.size())
                .mapToObj(i -> corners.get(i).cross(next(i)))
                .reduce(Vector.ZERO, Vector::plus)
                .unit();
    }

    private Vector next(int corner) {
        return corners.get((corner + 1) % corners.size());
    }

    boolean contains(Vector point) {
        if (corners.size() < 3 || !(Math.abs(point.minus(corners.get(0)).dot(normal)) <= NEAR)) {
            return false;
        }
        double winding = 0;
        for (int i = 0; i < corners.size(); i++) {
            if (point.distanceTo(corners.get(i), next(i)) <= NEAR) {
                return true;
            }
            Vector from = corners.get(i).minus(point);
            Vector to = next(i).minus(point);
            winding += Math.atan2(from.cross(to).dot(normal), from.dot(to));
        }
        return Math.abs(winding) > Math.PI;
    }
}
