package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.text.Numbers;

/**
 * A diagram whose axes cover all that is drawn in it. Points are in the units of the axes; texts are {@link Markup}, and
 * what has a name is listed in the legend.
 */
public final class Chart {
    public static final double USUAL_WIDTH = 230;

    private static final double LEGEND_LINE = 12;
    private static final double SWATCH = 14;
    private static final double DOT = 2.6;

    private enum Kind {
        AREA,
        LINE,
        DOTS
    }

    private record Layer(Kind kind, String name, Pen pen, List<Point> points) {
        Layer {
            points = points.stream()
                    .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                    .toList();
        }

        List<? extends Mark> marks(List<Point> onPaper) {
            return kind == Kind.DOTS
                    ? onPaper.stream()
                            .map(point -> new Mark.Circle(point, DOT, pen))
                            .toList()
                    : List.of(new Mark.Stroke(onPaper, kind == Kind.AREA, pen));
        }

        List<? extends Mark> swatch(Point left) {
            return marks(
                    switch (kind) {
                        case AREA ->
                            List.of(left.plus(0, -3), left.plus(SWATCH, -3), left.plus(SWATCH, 3), left.plus(0, 3));
                        case LINE -> List.of(left, left.plus(SWATCH, 0));
                        case DOTS -> List.of(left.plus(SWATCH / 2, 0));
                    });
        }
    }

    private final String title;
    private final String xName;
    private final String yName;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Point> covered = new ArrayList<>();
    private double width = USUAL_WIDTH;
    private double height = 115;

    public Chart(String title, String xName, String yName) {
        this.title = title;
        this.xName = xName;
        this.yName = yName;
    }

    /** The size of the plotting area in points. */
    public Chart sized(double plotWidth, double plotHeight) {
        width = plotWidth;
        height = plotHeight;
        return this;
    }

    /** Makes the axes reach a point, such as the origin. */
    public Chart including(Point point) {
        covered.add(point);
        return this;
    }

    public Chart area(String name, Pen pen, List<Point> corners) {
        return add(new Layer(Kind.AREA, name, pen, corners));
    }

    public Chart line(String name, Pen pen, List<Point> points) {
        return add(new Layer(Kind.LINE, name, pen, points));
    }

    public Chart dots(String name, Pen pen, List<Point> points) {
        return add(new Layer(Kind.DOTS, name, pen, points));
    }

    private Chart add(Layer layer) {
        if (!layer.points().isEmpty()) {
            layers.add(layer);
            covered.addAll(layer.points());
        }
        return this;
    }

    public Figure figure() {
        Box range = Box.around(covered);
        Axis x = Axis.covering(range.left(), range.right());
        Axis y = Axis.covering(range.bottom(), range.top());
        List<Mark> marks = grid(x, y);
        Point legend = Point.at(width + 16, height - 5);
        for (Layer layer : layers) {
            marks.addAll(layer.marks(layer.points().stream()
                    .map(point -> Point.at(width * x.share(point.x()), height * y.share(point.y())))
                    .toList()));
            if (!layer.name().isEmpty()) {
                marks.addAll(layer.swatch(legend));
                marks.add(Mark.Text.level(
                        legend.plus(SWATCH + 5, -Mark.Text.HEIGHT / 2), layer.name(), Mark.Anchor.START));
                legend = legend.plus(0, -LEGEND_LINE);
            }
        }
        return Figure.around(title, "", marks);
    }

    private List<Mark> grid(Axis x, Axis y) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i <= x.steps(); i++) {
            Point foot = Point.at(width * i / x.steps(), 0);
            marks.add(Mark.Stroke.open(Pen.GRID, foot, foot.plus(0, height)));
            marks.add(Mark.Text.level(foot.plus(0, -10), Numbers.brief(x.tick(i)), Mark.Anchor.MIDDLE));
        }
        for (int i = 0; i <= y.steps(); i++) {
            Point foot = Point.at(0, height * i / y.steps());
            marks.add(Mark.Stroke.open(Pen.GRID, foot, foot.plus(width, 0)));
            marks.add(Mark.Text.level(foot.plus(-4, -Mark.Text.HEIGHT / 2), Numbers.brief(y.tick(i)), Mark.Anchor.END));
        }
        marks.add(Mark.Stroke.open(Pen.THIN, Point.at(0, height), Point.ORIGIN, Point.at(width, 0)));
        double left = Box.of(marks).left();
        marks.add(Mark.Text.level(Point.at(width / 2, -21), xName, Mark.Anchor.MIDDLE));
        marks.add(new Mark.Text(Point.at(left - 6, height / 2), yName, Mark.Anchor.MIDDLE, 90, Pen.EDGE));
        return marks;
    }
}
