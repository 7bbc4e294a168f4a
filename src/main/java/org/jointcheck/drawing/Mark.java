package org.jointcheck.drawing;

import java.util.List;
import org.jointcheck.text.Markup;

/** Something on paper, in points, with y upwards. A writer needs to know no more than these three. */
public sealed interface Mark {
    Mark moved(double dx, double dy);

    /** Points whose bounding box holds the mark. */
    List<Point> extent();

    record Stroke(List<Point> points, boolean closed, Pen pen) implements Mark {
        static Stroke open(Pen pen, Point... points) {
            return new Stroke(List.of(points), false, pen);
        }

        @Override
        public Stroke moved(double dx, double dy) {
            return new Stroke(points.stream().map(point -> point.plus(dx, dy)).toList(), closed, pen);
        }

        @Override
        public List<Point> extent() {
            return points;
        }
    }

    record Circle(Point centre, double radius, Pen pen) implements Mark {
        @Override
        public Circle moved(double dx, double dy) {
            return new Circle(centre.plus(dx, dy), radius, pen);
        }

        @Override
        public List<Point> extent() {
            return List.of(centre.plus(-radius, -radius), centre.plus(radius, radius));
        }
    }

    /**
     * One line of {@link Markup}, in the colour of a pen's stroke.
     *
     * @param at on the baseline
     */
    record Text(Point at, String markup, Anchor anchor, double angle, Pen pen) implements Mark {
        public static final double SIZE = 7;

        /** The height of a capital letter. */
        static final double HEIGHT = 0.75 * SIZE;

        static Text level(Point at, String markup, Anchor anchor) {
            return new Text(at, markup, anchor, 0, Pen.EDGE);
        }

        /** An estimate that is good enough to keep texts apart without knowing the font. */
        static double width(String markup) {
            double width = 0;
            for (Markup.Run run : Markup.runs(markup)) {
                for (int i = 0; i < run.text().length(); i++) {
                    width += run.level().scale() * SIZE * signWidth(run.text().charAt(i));
                }
            }
            return width;
        }

        private static double signWidth(int sign) {
            return " .,:;·ijlftrI()/".indexOf(sign) >= 0 ? 0.36 : "=mwMW×−+%".indexOf(sign) >= 0 ? 0.9 : 0.65;
        }

        @Override
        public Text moved(double dx, double dy) {
            return new Text(at.plus(dx, dy), markup, anchor, angle, pen);
        }

        @Override
        public List<Point> extent() {
            double width = width(markup);
            Point start = at.towards(angle, -anchor.share() * width);
            Point below = start.towards(angle + 90, -0.3 * SIZE);
            Point above = start.towards(angle + 90, HEIGHT);
            return List.of(below, above, below.towards(angle, width), above.towards(angle, width));
        }
    }

    /** The part of a text that stands at its point. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }

        /** How much of the text's width lies before the point. */
        public double share() {
            return share;
        }
    }
}
