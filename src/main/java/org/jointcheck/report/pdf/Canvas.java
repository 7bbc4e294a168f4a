package org.jointcheck.report.pdf;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Mark;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jspecify.annotations.Nullable;

/**
 * The drawing operators of one page (ISO 32000-1, chapters 8 and 9), in points from its lower left corner. PDFBox's own
 * content stream formats and encodes too slowly for thousands of pages.
 */
final class Canvas {
    /** How far the control points of a Bézier quarter circle lie from its ends, in radii. */
    private static final double KAPPA = 0.5523;

    private static final int THOUSAND = 1000;
    private static final HexFormat HEX = HexFormat.of();

    private final StringBuilder operators = new StringBuilder("1 j\n");
    private final Fonts fonts;
    private int fill = -1;
    private @Nullable Pen held;

    Canvas(Fonts fonts) {
        this.fonts = fonts;
    }

    byte[] content() {
        return operators.toString().getBytes(StandardCharsets.US_ASCII);
    }

    void write(List<Span> line, Point start, double angle) {
        Point along = Point.ORIGIN.towards(angle, 1);
        put("BT");
        put("Tm", along.x(), along.y(), -along.y(), along.x(), start.x(), start.y());
        for (Span span : line) {
            Typeface face = span.style().face();
            fillWith(span.style().colour());
            operators.append('/').append(Fonts.name(face)).append(' ');
            put("Tf", span.size());
            put("Ts", span.level().rise() * span.style().size());
            operators.append('<');
            for (int i = 0; i < span.text().length(); i++) {
                int glyph = fonts.glyph(face, span.text().charAt(i));
                operators.append(HEX.toHexDigits((short) glyph));
            }
            put("> Tj");
        }
        put("ET");
    }

    void box(double left, double top, double width, double height, int colour) {
        fillWith(colour);
        put("re f", left, top - height, width, height);
    }

    void line(Point from, Point to, int rgb) {
        colour("RG", rgb);
        put("[] 0 d 0.4 w");
        put("m", from.x(), from.y());
        put("l S", to.x(), to.y());
        held = null;
    }

    /** Draws a figure with its lower left corner at a point. */
    void draw(Figure figure, Point corner) {
        for (Mark original : figure.marks()) {
            Mark mark = original.moved(corner.x(), corner.y());
            if (mark instanceof Mark.Stroke stroke && !stroke.points().isEmpty()) {
                stroke(stroke);
            } else if (mark instanceof Mark.Circle circle) {
                circle(circle);
            } else if (mark instanceof Mark.Text label) {
                Text text = Text.marked(
                        label.markup(),
                        new Style(Typeface.REGULAR, Mark.Text.SIZE, label.pen().stroke()));
                write(
                        text.spans(),
                        label.at().towards(label.angle(), -label.anchor().share() * text.width()),
                        label.angle());
            }
        }
    }

    private void stroke(Mark.Stroke stroke) {
        take(stroke.pen());
        String operator = "m";
        for (Point point : stroke.points()) {
            put(operator, point.x(), point.y());
            operator = "l";
        }
        put(stroke.closed() ? closing(stroke.pen()) : "S");
    }

    private void circle(Mark.Circle circle) {
        Point centre = circle.centre();
        double radius = circle.radius();
        take(circle.pen());
        put("m", centre.x() + radius, centre.y());
        for (int angle = 0; angle < 360; angle += 90) {
            Point end = centre.towards(angle + 90, radius);
            Point first = centre.towards(angle, radius).towards(angle + 90, KAPPA * radius);
            Point second = end.towards(angle, KAPPA * radius);
            put("c", first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
        put(closing(circle.pen()));
    }

    private static String closing(Pen pen) {
        return pen.fill().isPresent() ? "b" : "s";
    }

    private void take(Pen pen) {
        if (pen != held) {
            colour("RG", pen.stroke());
            put("w", pen.width());
            operators.append('[');
            put("] 0 d", pen.dashes().stream().mapToDouble(Double::doubleValue).toArray());
            held = pen;
        }
        pen.fill().ifPresent(this::fillWith);
    }

    private void fillWith(int colour) {
        if (colour != fill) {
            colour("rg", colour);
            fill = colour;
        }
    }

    private void colour(String operator, int rgb) {
        put(operator, (rgb >> 16) / 255.0, ((rgb >> 8) & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
    }

    /** Operands are written with at most three decimals. */
    private void put(String operator, double... operands) {
        for (double operand : operands) {
            long size = Math.round(Math.abs(operand) * THOUSAND);
            operators.append(operand < 0 && size > 0 ? "-" : "").append(size / THOUSAND);
            if (size % THOUSAND != 0) {
                operators
                        .append('.')
                        .append(size / 100 % 10)
                        .append(size / 10 % 10)
                        .append(size % 10);
            }
            operators.append(' ');
        }
        operators.append(operator).append('\n');
    }
}
