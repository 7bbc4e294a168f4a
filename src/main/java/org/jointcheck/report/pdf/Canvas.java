package org.jointcheck.report.pdf;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Mark;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.text.Markup;
import org.jspecify.annotations.Nullable;

/** Draws on one page, in points from its lower left corner. */
final class Canvas implements AutoCloseable {
    /** How far the control points of a Bézier quarter circle lie from its ends, in radii. */
    private static final double KAPPA = 0.5523;

    private final PDPageContentStream out;
    private final Map<Typeface, ? extends PDFont> fonts;

    private int fill = -1;

    Canvas(PDPageContentStream out, Map<Typeface, ? extends PDFont> fonts) throws IOException {
        this.out = out;
        this.fonts = fonts;
        out.setLineJoinStyle(1);
    }

    void write(List<Span> line, Point start, double angle) throws IOException {
        out.beginText();
        if (angle == 0) {
            out.newLineAtOffset(round(start.x()), round(start.y()));
        } else {
            out.setTextMatrix(Matrix.getRotateInstance(Math.toRadians(angle), round(start.x()), round(start.y())));
        }
        for (Span span : line) {
            fillWith(span.style().colour());
            out.setFont(fonts.get(span.style().face()), round(span.size()));
            String text = span.text().replace('\u00A0', ' '); // A search is for plain spaces.
            if (span.level() == Markup.Level.BASE) {
                out.showText(text);
            } else {
                out.setTextRise(round(span.level().rise() * span.style().size()));
                out.showText(text);
                out.setTextRise(0);
            }
        }
        out.endText();
    }

    void box(double left, double top, double width, double height, int colour) throws IOException {
        fillWith(colour);
        out.addRect(round(left), round(top - height), round(width), round(height));
        out.fill();
    }

    /** Draws a figure with its lower left corner at a point. */
    void draw(Figure figure, Point corner) throws IOException {
        Pen held = null;
        for (Mark original : figure.marks()) {
            Mark mark = original.moved(corner.x(), corner.y());
            if (mark instanceof Mark.Stroke stroke && !stroke.points().isEmpty()) {
                held = take(stroke.pen(), held);
                path(stroke.points());
                paint(stroke.pen(), stroke.closed());
            } else if (mark instanceof Mark.Circle circle) {
                held = take(circle.pen(), held);
                circle(circle.centre(), circle.radius());
                paint(circle.pen(), true);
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

    private Pen take(Pen pen, @Nullable Pen held) throws IOException {
        if (pen != held) {
            out.setStrokingColor(share(pen.stroke(), 16), share(pen.stroke(), 8), share(pen.stroke(), 0));
            out.setLineWidth((float) pen.width());
            float[] dashes = new float[pen.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = pen.dashes().get(i).floatValue();
            }
            out.setLineDashPattern(dashes, 0);
        }
        if (pen.fill().isPresent()) {
            fillWith(pen.fill().getAsInt());
        }
        return pen;
    }

    private void path(List<Point> points) throws IOException {
        out.moveTo(round(points.get(0).x()), round(points.get(0).y()));
        for (Point point : points.subList(1, points.size())) {
            out.lineTo(round(point.x()), round(point.y()));
        }
    }

    private void circle(Point centre, double radius) throws IOException {
        out.moveTo(round(centre.x() + radius), round(centre.y()));
        for (int angle = 0; angle < 360; angle += 90) {
            Point end = centre.towards(angle + 90, radius);
            Point first = centre.towards(angle, radius).towards(angle + 90, KAPPA * radius);
            Point second = end.towards(angle, KAPPA * radius);
            out.curveTo(
                    round(first.x()),
                    round(first.y()),
                    round(second.x()),
                    round(second.y()),
                    round(end.x()),
                    round(end.y()));
        }
    }

    private void paint(Pen pen, boolean closed) throws IOException {
        if (!closed) {
            out.stroke();
        } else if (pen.fill().isPresent()) {
            out.closeAndFillAndStroke();
        } else {
            out.closeAndStroke();
        }
    }

    private void fillWith(int colour) throws IOException {
        if (colour != fill) {
            out.setNonStrokingColor(share(colour, 16), share(colour, 8), share(colour, 0));
            fill = colour;
        }
    }

    private static float share(int colour, int shift) {
        return ((colour >> shift) & 0xFF) / 255f;
    }

    /** To a sixteenth of a point, which a float holds exactly and which prints short. */
    private static float round(double points) {
        return Math.round(points * 16) / 16f;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
