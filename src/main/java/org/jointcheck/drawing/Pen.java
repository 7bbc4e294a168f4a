package org.jointcheck.drawing;

import java.util.List;
import java.util.OptionalInt;

/** How a line or an area looks, by what it stands for. Colours are 0xRRGGBB, widths are in points. */
public enum Pen {
    /** A member in view. */
    STEEL(0x1F2933, 0xEEF1F5, 0.8, Dash.SOLID),
    /** A plate, cleat or brace that is to stand out from the members. */
    PLATE(0x1F2933, 0xD5E2F1, 0.8, Dash.SOLID),
    /** Steel that the view cuts through. */
    CUT(0x1F2933, 0x8794A3, 0.5, Dash.SOLID),
    /** A hole, or the inside of a tube. */
    VOID(0x1F2933, 0xFFFFFF, 0.5, Dash.SOLID),
    /** A weld or a bolt. */
    SOLID(0x1F2933, 0x1F2933, 0.3, Dash.SOLID),
    EDGE(0x1F2933, Pen.NONE, 0.8, Dash.SOLID),
    HIDDEN(0x66727F, Pen.NONE, 0.4, Dash.DASHED),
    AXIS(0x66727F, Pen.NONE, 0.35, Dash.CHAIN),
    /** Dimension lines and leaders. */
    THIN(0x3E4C59, Pen.NONE, 0.35, Dash.SOLID),
    GRID(0xDDE2E8, Pen.NONE, 0.35, Dash.SOLID),
    /** A force, or what a diagram is about. */
    ACCENT(0xB3261E, 0xB3261E, 1, Dash.SOLID),
    CURVE(0x1D4F91, Pen.NONE, 1.2, Dash.SOLID),
    SECOND_CURVE(0x8A5A00, Pen.NONE, 1, Dash.DASHED),
    /** Where a standard holds. */
    ZONE(0x1E6B3A, 0xDCEFE1, 0.7, Dash.SOLID),
    /** Where something weaker than a standard holds. */
    SECOND_ZONE(0x8A5A00, 0xFCEFD0, 0.7, Dash.DASHED);

    private static final int NONE = -1;

    private enum Dash {
        SOLID,
        DASHED,
        CHAIN
    }

    private final int stroke;
    private final int fill;
    private final double width;
    private final Dash dash;

    Pen(int stroke, int fill, double width, Dash dash) {
        this.stroke = stroke;
        this.fill = fill;
        this.width = width;
        this.dash = dash;
    }

    public int stroke() {
        return stroke;
    }

    /** The colour inside a closed shape; empty if it stays clear. */
    public OptionalInt fill() {
        return fill == NONE ? OptionalInt.empty() : OptionalInt.of(fill);
    }

    public double width() {
        return width;
    }

    /** The lengths of strokes and gaps in turn; empty for an unbroken line. */
    public List<Double> dashes() {
        return switch (dash) {
            case SOLID -> List.of();
            case DASHED -> List.of(3.0, 2.0);
            case CHAIN -> List.of(8.0, 2.0, 1.0, 2.0);
        };
    }
}
