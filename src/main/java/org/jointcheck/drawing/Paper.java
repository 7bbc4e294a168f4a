package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One view at one scale: takes its shapes first, then its annotations, whose texts it keeps off each other and off lines. */
final class Paper {
    private static final double TICK = 2.2;
    private static final double CLEARANCE = 2;
    private static final double LINE = Mark.Text.SIZE + 1.5;
    private static final double HEAD = 6;

    private final double pointsPerMm;
    private final List<Mark> marks = new ArrayList<>();

    /** For each text, the places where it may stand, the best first. */
    private final List<List<Mark.Text>> texts = new ArrayList<>();

    Paper(double pointsPerMm) {
        this.pointsPerMm = pointsPerMm;
    }

    Point place(Point inMm) {
        return inMm.times(pointsPerMm);
    }

    double length(double mm) {
        return mm * pointsPerMm;
    }

    List<Mark> marks() {
        return marks;
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    /** A dimension line from {@code start} to {@code end}, with extension lines from the points that it measures. */
    void dimension(Point from, Point to, Point start, Point end, String text) {
        double angle = readable(start.angleTo(end));
        extend(from, start, angle);
        extend(to, end, angle);
        add(Mark.Stroke.open(Pen.THIN, start, end));

        double width = Mark.Text.width(text);
        double aside = (start.distanceTo(end) + width) / 2 + 2 * CLEARANCE;
        Point inside = start.midway(end).towards(angle + 90, CLEARANCE + 0.5);
        List<Point> places = new ArrayList<>();
        if (width <= start.distanceTo(end) + CLEARANCE || text.length() <= 3) {
            places.add(inside);
        }
        places.addAll(List.of(
                inside.towards(angle, aside),
                inside.towards(angle, -aside),
                inside.towards(angle - 90, LINE + 1),
                inside.towards(angle + 90, LINE)));
        write(places.stream()
                .map(at -> new Mark.Text(at, text, Mark.Anchor.MIDDLE, angle, Pen.EDGE))
                .toList());
    }

    private void extend(Point measured, Point onLine, double angle) {
        if (measured.distanceTo(onLine) > CLEARANCE) {
            double outwards = measured.angleTo(onLine);
            add(Mark.Stroke.open(Pen.THIN, measured.towards(outwards, CLEARANCE), onLine.towards(outwards, TICK)));
        }
        add(Mark.Stroke.open(Pen.EDGE, onLine.towards(angle + 45, -TICK), onLine.towards(angle + 45, TICK)));
    }

    /** Drawings are read from the bottom and from the right. */
    private static double readable(double angle) {
        return angle > 90.01 ? angle - 180 : angle <= -89.99 ? angle + 180 : angle;
    }

    void arrow(List<Point> shaft) {
        Point tip = shaft.get(shaft.size() - 1);
        double back = tip.angleTo(shaft.get(shaft.size() - 2));
        add(new Mark.Stroke(shaft, false, Pen.ACCENT));
        add(new Mark.Stroke(
                List.of(tip, tip.towards(back + 16, HEAD), tip.towards(back - 16, HEAD)), true, Pen.ACCENT));
    }

    /** Writes level text that lies beyond a point, seen in a direction. */
    void writeBeyond(Point point, double direction, String text, Pen pen) {
        Point unit = Point.ORIGIN.towards(direction, 1);
        Mark.Anchor anchor =
                unit.x() > 0.3 ? Mark.Anchor.START : unit.x() < -0.3 ? Mark.Anchor.END : Mark.Anchor.MIDDLE;
        Point at = point.towards(direction, CLEARANCE + 1).plus(0, (unit.y() - 1) * Mark.Text.HEIGHT / 2);
        double away = unit.y() < 0 ? -LINE : LINE;
        write(IntStream.range(0, 4)
                .mapToObj(lines -> new Mark.Text(at.plus(0, lines * away), text, anchor, 0, pen))
                .toList());
    }

    private void write(List<Mark.Text> choices) {
        if (!choices.get(0).markup().isEmpty()) {
            texts.add(choices);
        }
    }

    /** Sets the texts, now that all lines are known: each at its first place that is free, or at least free of texts. */
    void letter() {
        List<Box> taken = new ArrayList<>();
        for (List<Mark.Text> choices : texts) {
            List<Mark.Text> apart = choices.stream()
                    .filter(text -> taken.stream().noneMatch(Box.around(text.extent())::meets))
                    .toList();
            Mark.Text chosen = apart.stream()
                    .filter(text -> !isStruck(text))
                    .findFirst()
                    .orElse((apart.isEmpty() ? choices : apart).get(0));
            taken.add(Box.around(chosen.extent()));
            add(chosen);
        }
    }

    /** The box of a sloping text is far larger than its letters, so it tells nothing. */
    private boolean isStruck(Mark.Text text) {
        Box letters = Box.around(text.extent()).inset(1);
        return Math.round(text.angle()) % 90 == 0
                && marks.stream().anyMatch(mark -> mark instanceof Mark.Stroke stroke && letters.isCrossedBy(stroke));
    }
}
