package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The least convex outline round some points. */
public final class ConvexHull {
    private ConvexHull() {}

    /** Its corners, closed: the last is the first again. */
    public static List<Point> of(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        List<Point> outline = half(sorted);
        Collections.reverse(sorted);
        outline.addAll(half(sorted));
        return outline;
    }

    private static List<Point> half(List<Point> sorted) {
        List<Point> kept = new ArrayList<>();
        for (Point next : sorted) {
            while (kept.size() > 1 && !turnsLeft(kept.get(kept.size() - 2), kept.get(kept.size() - 1), next)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(next);
        }
        return kept;
    }

    private static boolean turnsLeft(Point from, Point via, Point to) {
        return (via.x() - from.x()) * (to.y() - from.y()) > (via.y() - from.y()) * (to.x() - from.x());
    }
}
