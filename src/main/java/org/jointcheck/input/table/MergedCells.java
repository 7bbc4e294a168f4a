package org.jointcheck.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.xlsx.CellRange;

/** Gives every cell of a merged range the value that the range shows. A workbook stores it in the first cell only. */
final class MergedCells {
    /** A few bytes can merge billions of cells. */
    private static final long MOST_CELLS = 50_000_000;

    private record Merge(CellRange range, Row.Cell shown) {}

    private final Location sheet;
    private final Deque<CellRange> below;
    private final List<Merge> reached = new ArrayList<>();
    private long filled;

    MergedCells(Location sheet, List<CellRange> ranges) {
        this.sheet = sheet;
        this.below = new ArrayDeque<>(
                ranges.stream().sorted(Comparator.comparingInt(CellRange::top)).toList());
    }

    /** Call this for each row that has content of its own, from the top down. */
    void fill(int row, List<Row.Cell> cells) {
        while (!below.isEmpty() && below.element().top() <= row) {
            CellRange range = below.remove();
            reached.add(new Merge(range, range.top() == row ? Row.cell(cells, range.left() - 1) : Row.Cell.EMPTY));
        }
        reached.removeIf(merge -> merge.range().bottom() < row);
        reached.forEach(merge -> fill(row, cells, merge.range(), merge.shown()));
    }

    private void fill(int row, List<Row.Cell> cells, CellRange range, Row.Cell shown) {
        int end = shown.isEmpty() ? Math.min(range.right(), cells.size()) : range.right();
        filled += 1 + Math.max(0, end - range.left());
        if (filled > MOST_CELLS) {
            throw new InputException(sheet, "has more than the limit of 50,000,000 merged cells");
        }
        while (cells.size() < end) {
            cells.add(Row.Cell.EMPTY);
        }
        for (int i = range.top() == row ? range.left() : range.left() - 1; i < end; i++) {
            Row.Cell covered = cells.get(i);
            // LibreOffice can keep the values of the cells that it merges, and formulas go on using them.
            boolean hides = !covered.isEmpty() && !covered.text().equals(shown.text());
            cells.set(i, hides ? Row.Cell.unusable("a merged cell that hides " + covered.text()) : shown.mergedCopy());
        }
    }
}
