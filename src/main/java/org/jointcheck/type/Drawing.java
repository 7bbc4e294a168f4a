package org.jointcheck.type;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.drawing.Chart;
import org.jointcheck.drawing.ConvexHull;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.steel.ISection;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What a sketch file can call. Most draw in the present {@link View}, which says what their arguments mean. */
public final class Drawing {
    private static final int LONGEST_NAME = 16;

    private Drawing() {}

    public static Point point(double x, double y) {
        return Point.at(x, y);
    }

    /** Points at even steps, from a first one. */
    public static List<Point> row(Point first, Point step, int count) {
        return Texts.numbers(count).stream()
                .map(number -> first.plus((number - 1) * step.x(), (number - 1) * step.y()))
                .toList();
    }

    /** The smallest convex outline round some points. */
    public static List<Point> hull(Point... points) {
        return ConvexHull.of(List.of(points));
    }

    /** A user's text, so that nothing in it is read as an index. */
    public static String literal(String text) {
        return Markup.literal(text);
    }

    /** The same, cut short so that the sketch keeps its scale. */
    public static String brief(String name) {
        return literal(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name);
    }

    /** Such as N with the index 1. */
    public static String indexed(String symbol, String index) {
        return symbol + "_{" + index + "}";
    }

    /** Points from left to right and then upwards, each once. */
    public static List<Point> inOrder(Point... points) {
        return Stream.of(points)
                .distinct()
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList();
    }

    /** The name of a load case, by its number from 1. */
    public static String loadName(Checked checked, int number) {
        return checked.loadCases().get(number - 1);
    }

    public static String rounded(double number, int significantDigits) {
        return Numbers.significant(number, significantDigits);
    }

    /** A number with one decimal at most, and a true minus sign. */
    public static String tenths(double number) {
        return Numbers.exact(Math.round(number * 10) / 10.0).replace('-', '−');
    }

    /** A value of the result whose key is put together, as in {@code valueOf("Ft{row}Rd")}. */
    public static @Nullable Double valueOf(Checked checked, String key) {
        return checked.value(key);
    }

    /** An entry of the result's classification. */
    public static @Nullable String classOf(Checked checked, String key) {
        return checked.assessment().classification().get(key);
    }

    public static void figure(Easel easel, String title) {
        easel.start(new Sketch(title));
    }

    public static void view(Easel easel, String caption) {
        easel.newView(caption);
    }

    public static void line(Easel easel, Pen pen, Point... points) {
        if (points.length > 1) {
            easel.view().line(pen, points);
        }
    }

    public static void polygon(Easel easel, Pen pen, Point... corners) {
        if (corners.length > 2) {
            easel.view().polygon(pen, corners);
        }
    }

    public static void rectangle(Easel easel, Pen pen, Point one, Point other) {
        easel.view().rectangle(pen, one, other);
    }

    public static void circle(Easel easel, Pen pen, Point centre, double diameter) {
        easel.view().circle(pen, centre, diameter);
    }

    public static void bar(Easel easel, Pen pen, Point from, Point to, double width) {
        easel.view().bar(pen, from, to, width);
    }

    public static void holes(Easel easel, double diameter, Point... centres) {
        Stream.of(centres).forEach(centre -> easel.view().hole(centre, diameter));
    }

    public static void boltFromSide(Easel easel, Point head, Point nut, double diameter) {
        easel.view().bolt(head, nut, diameter);
    }

    public static void sectionOfI(Easel easel, Pen pen, Point centre, ISection shape) {
        easel.view().iSection(pen, centre, shape.h(), shape.b(), shape.tw(), shape.tf());
    }

    public static void sectionOfTube(Easel easel, Point centre, double h, double b, double t, double ro) {
        easel.view().tube(centre, h, b, t, ro);
    }

    public static void dimension(Easel easel, Side side, int tier, Point from, Point to, String symbol) {
        easel.view().dimension(side, tier, from, to, symbol);
    }

    public static void dimensionSaying(Easel easel, Side side, int tier, Point from, Point to, String text) {
        easel.view().dimensionSaying(side, tier, from, to, text);
    }

    public static void chain(Easel easel, Side side, int tier, Point... points) {
        easel.view().chain(side, tier, List.of(points));
    }

    public static void alignedDimension(Easel easel, Point from, Point to, double offset, String symbol) {
        easel.view().alignedDimension(from, to, offset, symbol);
    }

    public static void angle(Easel easel, Point vertex, double from, double to, String text) {
        easel.view().angle(vertex, from, to, text);
    }

    public static void label(Easel easel, Point target, double dx, double dy, String text) {
        easel.view().label(target, dx, dy, text);
    }

    public static void labelBelow(Easel easel, Point target, String text) {
        easel.view().labelBelow(target, text);
    }

    public static void text(Easel easel, Point centre, String text) {
        easel.view().text(centre, text);
    }

    public static void pull(Easel easel, Point at, double direction, String text) {
        easel.view().pull(at, direction, text);
    }

    public static void push(Easel easel, Point at, double from, String text) {
        easel.view().push(at, from, text);
    }

    public static void moment(Easel easel, Point centre, double from, double to, String text) {
        easel.view().moment(centre, from, to, text);
    }

    /** A diagram; its height is in points. */
    public static void chart(Easel easel, String title, String xName, String yName, double height) {
        easel.start(new Chart(title, xName, yName).sized(Chart.USUAL_WIDTH, height));
    }

    public static void area(Easel easel, String name, Pen pen, Point... corners) {
        easel.chart().area(name, pen, List.of(corners));
    }

    public static void dots(Easel easel, String name, Pen pen, Point... points) {
        easel.chart().dots(name, pen, Stream.of(points).distinct().toList());
    }
}
