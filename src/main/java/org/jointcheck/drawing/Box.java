package org.jointcheck.drawing;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle that holds some points. */
record Box(double left, double bottom, double right, double top) {
    static Box around(Collection<Point> points) {
        if (points.isEmpty()) {
            return new Box(0, 0, 0, 0);
        }
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    static Box of(List<? extends Mark> marks) {
        return around(marks.stream().flatMap(mark -> mark.extent().stream()).toList());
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
