package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Cells side by side, across the page.
 *
 * @param padding above and below the cells
 * @param ruled whether a hairline runs below it
 * @param link the chapter that a click on it leads to
 */
record Row(List<Cell> cells, double padding, boolean ruled, OptionalInt tint, OptionalInt link) {
    /** Left and right of each cell's content. */
    static final double INSET = 3;

    private static final double PADDING = 2;

    record Cell(double width, List<Content.Strip> strips) {
        double height() {
            double height = 0;
            for (Content.Strip strip : strips) {
                height += strip.height();
            }
            return height;
        }
    }

    static Row of(Content content) {
        return of(List.of(Flow.WIDTH), List.of(content));
    }

    static Row of(List<Double> widths, List<? extends Content> contents) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < widths.size(); i++) {
            cells.add(new Cell(widths.get(i), contents.get(i).strips(widths.get(i) - 2 * INSET)));
        }
        return new Row(cells, PADDING, false, OptionalInt.empty(), OptionalInt.empty());
    }

    Row padded(double other) {
        return new Row(cells, other, ruled, tint, link);
    }

    Row withRule() {
        return new Row(cells, padding, true, tint, link);
    }

    Row tinted(int colour) {
        return new Row(cells, padding, ruled, OptionalInt.of(colour), link);
    }

    Row leadingTo(int chapter) {
        return new Row(cells, padding, ruled, tint, OptionalInt.of(chapter));
    }

    double height() {
        double tallest = 0;
        for (Cell cell : cells) {
            tallest = Math.max(tallest, cell.height());
        }
        return tallest + 2 * padding;
    }

    /** Two rows: what fits into a height, which is at least one strip of each cell, and the rest. */
    List<Row> splitAt(double height) {
        List<Cell> upper = new ArrayList<>();
        List<Cell> lower = new ArrayList<>();
        for (Cell cell : cells) {
            List<Content.Strip> strips = cell.strips();
            int count = 0;
            double used = 2 * padding;
            while (count < strips.size()
                    && (count == 0 || used + strips.get(count).height() <= height)) {
                used += strips.get(count++).height();
            }
            upper.add(new Cell(cell.width(), strips.subList(0, count)));
            lower.add(new Cell(cell.width(), strips.subList(count, strips.size())));
        }
        return List.of(new Row(upper, padding, false, tint, link), new Row(lower, padding, ruled, tint, link));
    }

    void paint(Canvas canvas, double top) {
        if (tint.isPresent()) {
            canvas.box(Flow.LEFT, top, Flow.WIDTH, height(), tint.getAsInt());
        }
        double left = Flow.LEFT;
        for (Cell cell : cells) {
            double y = top - padding;
            for (Content.Strip strip : cell.strips()) {
                strip.painter().paint(canvas, left + INSET, y);
                y -= strip.height();
            }
            left += cell.width();
        }
        if (ruled) {
            canvas.box(Flow.LEFT, top - height() + 0.4, Flow.WIDTH, 0.4, Style.HAIRLINE);
        }
    }
}
