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

    Box inset(double by) {
        return new Box(left + by, bottom + by, right - by, top - by);
    }

    boolean isCrossedBy(Mark.Stroke stroke) {
        List<Point> points = stroke.points();
        for (int i = stroke.closed() ? 0 : 1; i < points.size(); i++) {
            if (isCrossedBy(points.get(Math.floorMod(i - 1, points.size())), points.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Their boxes meet, and the corners do not all lie on one side of the line. */
    private boolean isCrossedBy(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offset = dx * ((bottom + top) / 2 - from.y()) - dy * ((left + right) / 2 - from.x());
        return Math.min(from.x(), to.x()) < right
                && Math.max(from.x(), to.x()) > left
                && Math.min(from.y(), to.y()) < top
                && Math.max(from.y(), to.y()) > bottom
                && 2 * Math.abs(offset) < Math.abs(dx) * height() + Math.abs(dy) * width();
    }

    boolean meets(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
}
