package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointcheck.text.Numbers;

/**
 * One view of a {@link Sketch}. Places are in mm, with y upwards, and later shapes cover earlier ones. Annotations lie on
 * top and keep their size at any scale. Every text is {@link Markup}.
 */
public final class View {
    private static final double TIER = 15;
    private static final double ARROW = 22;
    private static final double ARC = 26;
    private static final double MOMENT_RADIUS = 11;

    private final String title;
    private final List<Consumer<Paper>> shapes = new ArrayList<>();
    private final List<BiConsumer<Paper, Box>> annotations = new ArrayList<>();

    View(String title) {
        this.title = title;
    }

    public View line(Pen pen, Point... points) {
        return stroke(pen, List.of(points), false);
    }

    public View line(Pen pen, List<Point> points) {
        return stroke(pen, points, false);
    }

    public View polygon(Pen pen, Point... corners) {
        return stroke(pen, List.of(corners), true);
    }

    public View polygon(Pen pen, List<Point> corners) {
        return stroke(pen, corners, true);
    }

    /** An upright rectangle, by two opposite corners. */
    public View rectangle(Pen pen, Point one, Point other) {
        return polygon(pen, one, Point.at(other.x(), one.y()), other, Point.at(one.x(), other.y()));
    }

    public View circle(Pen pen, Point centre, double diameter) {
        shapes.add(paper -> paper.add(new Mark.Circle(paper.place(centre), paper.length(diameter / 2), pen)));
        return this;
    }

    /** A bolt or its hole, seen along its axis. */
    public View hole(Point centre, double diameter) {
        double reach = 0.8 * diameter;
        return circle(Pen.VOID, centre, diameter)
                .line(Pen.THIN, centre.plus(-reach, 0), centre.plus(reach, 0))
                .line(Pen.THIN, centre.plus(0, -reach), centre.plus(0, reach));
    }

    /** A bolt from the side, from under its head to under its nut. */
    public View bolt(Point head, Point nut, double diameter) {
        double along = head.angleTo(nut);
        return bar(Pen.SOLID, head, nut.towards(along, 1.2 * diameter), diameter)
                .bar(Pen.SOLID, head, head.towards(along, -0.65 * diameter), 1.6 * diameter)
                .bar(Pen.SOLID, nut, nut.towards(along, 0.8 * diameter), 1.6 * diameter);
    }

    /** A rectangle at any angle, by its axis and its width. */
    public View bar(Pen pen, Point from, Point to, double width) {
        double across = from.angleTo(to) + 90;
        return polygon(
                pen,
                from.towards(across, width / 2),
                to.towards(across, width / 2),
                to.towards(across, -width / 2),
                from.towards(across, -width / 2));
    }

    /** The cross-section of an I with an upright web. */
    public View iSection(Pen pen, Point centre, double h, double b, double tw, double tf) {
        List<Point> right = List.of(
                Point.at(b / 2, h / 2),
                Point.at(b / 2, h / 2 - tf),
                Point.at(tw / 2, h / 2 - tf),
                Point.at(tw / 2, tf - h / 2),
                Point.at(b / 2, tf - h / 2),
                Point.at(b / 2, -h / 2));
        return polygon(
                pen,
                Stream.concat(right.stream(), right.stream().map(corner -> corner.times(-1)))
                        .map(corner -> centre.plus(corner.x(), corner.y()))
                        .toList());
    }

    /** The cross-section of a rectangular tube with the outer corner radius {@code ro}. */
    public View tube(Point centre, double h, double b, double t, double ro) {
        return polygon(Pen.CUT, rounded(centre, h, b, ro))
                .polygon(Pen.VOID, rounded(centre, h - 2 * t, b - 2 * t, Math.max(0, ro - t)));
    }

    private static List<Point> rounded(Point centre, double h, double b, double radius) {
        double x = b / 2 - radius;
        double y = h / 2 - radius;
        return Stream.of(
                        centre.plus(x, y).arc(radius, 0, 90),
                        centre.plus(-x, y).arc(radius, 90, 180),
                        centre.plus(-x, -y).arc(radius, 180, 270),
                        centre.plus(x, -y).arc(radius, 270, 360))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The horizontal or vertical distance between two points, beside the view.
     *
     * @param tier 1 is next to the view, 2 is one line further out
     * @param symbol put before the measured figure, as in {@code g = 60}; may be empty
     */
    public View dimension(Side side, int tier, Point from, Point to, String symbol) {
        double distance = Math.abs(side.isLevel() ? to.x() - from.x() : to.y() - from.y());
        return dimensionSaying(side, tier, from, to, figure(symbol, distance));
    }

    /** Like {@link #dimension}, with a text in place of the measured figure, as for a member that is drawn shortened. */
    public View dimensionSaying(Side side, int tier, Point from, Point to, String text) {
        annotations.add((paper, body) -> {
            Point one = paper.place(from);
            Point other = paper.place(to);
            Point start = side.project(one, body, tier * TIER);
            Point end = side.project(other, body, tier * TIER);
            if (start.distanceTo(end) > 1e-6) {
                paper.dimension(one, other, start, end, text);
            }
        });
        return this;
    }

    /** A dimension from each point to the next. */
    public View chain(Side side, int tier, List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            dimension(side, tier, points.get(i - 1), points.get(i), "");
        }
        return this;
    }

    /** The direct distance between two points, {@code offset} points of paper to the left of the way between them. */
    public View alignedDimension(Point from, Point to, double offset, String symbol) {
        double across = from.angleTo(to) + 90;
        annotations.add((paper, body) -> {
            Point one = paper.place(from);
            Point other = paper.place(to);
            paper.dimension(
                    one,
                    other,
                    one.towards(across, offset),
                    other.towards(across, offset),
                    figure(symbol, from.distanceTo(to)));
        });
        return this;
    }

    private static String figure(String symbol, double mm) {
        String number = Numbers.exact(Math.round(mm * 10) / 10.0);
        return symbol.isEmpty() ? number : symbol + " = " + number;
    }

    /** An arc between two directions, with a text outside it. */
    public View angle(Point vertex, double from, double to, String text) {
        annotations.add((paper, body) -> {
            Point centre = paper.place(vertex);
            paper.add(new Mark.Stroke(centre.arc(ARC, from, to), false, Pen.THIN));
            paper.writeBeyond(centre.towards((from + to) / 2, ARC), (from + to) / 2, text, Pen.EDGE);
        });
        return this;
    }

    /** A text at the end of a leader, which runs {@code dx} and {@code dy} points of paper from its target. */
    public View label(Point target, double dx, double dy, String text) {
        annotations.add((paper, body) -> leader(paper, paper.place(target), dx, dy, text));
        return this;
    }

    /** A label whose leader runs down and out of the shapes, so that no edge crosses its text. */
    public View labelBelow(Point target, String text) {
        annotations.add((paper, body) -> {
            Point start = paper.place(target);
            leader(paper, start, 14, Math.min(0, body.bottom() - start.y()) - 8, text);
        });
        return this;
    }

    private static void leader(Paper paper, Point start, double dx, double dy, String text) {
        Point end = start.plus(dx, dy);
        paper.add(new Mark.Circle(start, 0.7, Pen.SOLID));
        paper.add(Mark.Stroke.open(Pen.THIN, start, end));
        paper.writeBeyond(end, dx == 0 ? start.angleTo(end) : dx > 0 ? 0 : 180, text, Pen.EDGE);
    }

    /** A text that is centred on a point. */
    public View text(Point centre, String text) {
        annotations.add((paper, body) -> paper.add(
                Mark.Text.level(paper.place(centre).plus(0, -Mark.Text.HEIGHT / 2), text, Mark.Anchor.MIDDLE)));
        return this;
    }

    /** An arrow that pulls at a point, in a direction. */
    public View pull(Point at, double direction, String text) {
        return force(at, direction, text, true);
    }

    /** An arrow that pushes on a point, from a direction. */
    public View push(Point at, double from, String text) {
        return force(at, from, text, false);
    }

    private View force(Point at, double side, String text, boolean pulls) {
        annotations.add((paper, body) -> {
            Point near = paper.place(at).towards(side, 3);
            Point far = near.towards(side, ARROW);
            paper.arrow(pulls ? List.of(near, far) : List.of(far, near));
            paper.writeBeyond(far, side, text, Pen.ACCENT);
        });
        return this;
    }

    /** A curved arrow round a point, from one direction to another. */
    public View moment(Point centre, double from, double to, String text) {
        annotations.add((paper, body) -> {
            Point place = paper.place(centre);
            paper.arrow(place.arc(MOMENT_RADIUS, from, to));
            paper.writeBeyond(place.towards((from + to) / 2, MOMENT_RADIUS), (from + to) / 2, text, Pen.ACCENT);
        });
        return this;
    }

    private View stroke(Pen pen, List<Point> points, boolean closed) {
        List<Point> inMm = List.copyOf(points);
        shapes.add(paper ->
                paper.add(new Mark.Stroke(inMm.stream().map(paper::place).toList(), closed, pen)));
        return this;
    }

    String title() {
        return title;
    }

    List<Mark> draw(double pointsPerMm) {
        Paper paper = new Paper(pointsPerMm);
        shapes.forEach(shape -> shape.accept(paper));
        Box body = Box.of(paper.marks());
        annotations.forEach(annotation -> annotation.accept(paper, body));
        paper.letter();
        return paper.marks();
    }
}
