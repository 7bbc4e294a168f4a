package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.drawing.Point;

/**
 * A piece of a formula that is never split, measured from its baseline.
 *
 * @param breaksAfter whether a line may end behind it
 */
record MathBox(double width, double above, double below, boolean breaksAfter, Painter painter) {
    private static final double ASCENT = 0.8;
    private static final double DESCENT = 0.3;

    /** How far a fraction's stroke lies above the baseline, in font sizes. */
    private static final double AXIS = 0.31;

    private static final double GAP = 0.9;
    private static final double RADICAL = 5;
    private static final double FENCE = 3.4;

    @FunctionalInterface
    interface Painter {
        void paint(Canvas canvas, double left, double baseline);
    }

    static MathBox of(Text text, Style style, boolean breaksAfter) {
        return new MathBox(
                text.width(),
                ASCENT * style.size(),
                DESCENT * style.size(),
                breaksAfter,
                (canvas, left, baseline) -> canvas.write(text.spans(), Point.at(left, baseline), 0));
    }

    static MathBox row(List<MathBox> boxes) {
        double width = 0;
        double above = 0;
        double below = 0;
        for (MathBox box : boxes) {
            width += box.width;
            above = Math.max(above, box.above);
            below = Math.max(below, box.below);
        }
        return new MathBox(width, above, below, false, (canvas, left, baseline) -> {
            double x = left;
            for (MathBox box : boxes) {
                box.painter.paint(canvas, x, baseline);
                x += box.width;
            }
        });
    }

    MathBox over(MathBox lower, Style style) {
        double axis = AXIS * style.size();
        double whole = Math.max(width, lower.width) + 4;
        double up = axis + GAP + below;
        double down = GAP + lower.above - axis;
        return new MathBox(whole, up + above, down + lower.below, false, (canvas, left, baseline) -> {
            painter.paint(canvas, left + (whole - width) / 2, baseline + up);
            canvas.box(left + 1, baseline + axis + 0.2, whole - 2, 0.45, style.colour());
            lower.painter.paint(canvas, left + (whole - lower.width) / 2, baseline - down);
        });
    }

    MathBox underRoot(Style style) {
        return new MathBox(RADICAL + width + 1.5, above + 1.2, below, false, (canvas, left, baseline) -> {
            double top = baseline + above + 0.6;
            double bottom = baseline - below + 1;
            canvas.trace(
                    List.of(
                            Point.at(left + 0.3, bottom + 3),
                            Point.at(left + 1.2, bottom + 3.5),
                            Point.at(left + 2.5, bottom),
                            Point.at(left + RADICAL - 0.4, top),
                            Point.at(left + RADICAL + width + 0.7, top)),
                    style.colour());
            painter.paint(canvas, left + RADICAL, baseline);
        });
    }

    /** As the exponent of a base that reaches so far above the baseline. */
    MathBox raisedBeside(double baseAbove) {
        double rise = baseAbove - 0.75 * above;
        return new MathBox(
                width,
                rise + above,
                0,
                false,
                (canvas, left, baseline) -> painter.paint(canvas, left, baseline + rise));
    }

    /** A bracket or a bar as tall as this box. */
    MathBox fence(boolean bar, boolean opens, Style style) {
        if (above + below < 1.5 * style.size()) {
            return of(Text.of(bar ? "|" : opens ? "(" : ")", style), style, false);
        }
        return new MathBox(FENCE, above, below, false, (canvas, left, baseline) -> {
            List<Point> points = new ArrayList<>();
            for (int step = -4; step <= 4; step++) {
                double along = step / 4.0;
                double bend = bar ? 0 : (opens ? 1 : -1) * (2 * along * along - 1);
                points.add(Point.at(left + FENCE / 2 + bend, baseline - below + (above + below) * (along + 1) / 2));
            }
            canvas.trace(points, style.colour());
        });
    }
}
