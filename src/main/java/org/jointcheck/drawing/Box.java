package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle that holds some points. */
record Box(double left, double bottom, double right, double top) {
    static Box around(Collection<Point> points) {
        if (points.isEmpty()) {
            return new Box(0, 0, 0, 0);
        }
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (Point point : points) {
            x.accept(point.x());
            y.accept(point.y());
        }
        return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    static Box of(List<? extends Mark> marks) {
        List<Point> points = new ArrayList<>();
        marks.forEach(mark -> points.addAll(mark.extent()));
        return around(points);
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    boolean meets(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
}
