package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;

/** A row of a table. Its cells are kept in one string, because a large project has a million rows. */
public final class Row {
    private static final char SEPARATOR = '\0';

    /** Starts a cell that a workbook stores as a number: it has a decimal point, whatever the user's language. */
    private static final char STORED_NUMBER = '\1';

    /** One cell, without the spaces round it. */
    public record Cell(String text, boolean isStoredNumber) {
        public static final Cell EMPTY = new Cell("", false);

        static Cell typed(String text) {
            return text.isEmpty()
                    ? EMPTY
                    : isPrintableAscii(text)
                            ? new Cell(text.strip(), false)
                            : new Cell(
                                    text.replace('\u00A0', ' ')
                                            .replace('\u202F', ' ')
                                            .replace("\u200B", "")
                                            .replace("\uFEFF", "")
                                            .replace(SEPARATOR, '\uFFFD')
                                            .replace(STORED_NUMBER, '\uFFFD')
                                            .strip(),
                                    false);
        }

        private static boolean isPrintableAscii(String text) {
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                    return false;
                }
            }
            return true;
        }

        boolean isPercentage() {
            return text.endsWith("%");
        }

        /** The number of a percentage. */
        Cell withoutPercent() {
            return isPercentage()
                    ? new Cell(text.substring(0, text.length() - 1).strip(), isStoredNumber)
                    : this;
        }

        public boolean isEmpty() {
            return text.isEmpty();
        }
    }

    private final int line;
    private final String packed;

    public Row(int line, List<Cell> cells) {
        StringBuilder all = new StringBuilder(4 * cells.size());
        for (Cell cell : cells) {
            (cell.isStoredNumber() ? all.append(STORED_NUMBER) : all)
                    .append(cell.text())
                    .append(SEPARATOR);
        }
        this.line = line;
        this.packed = all.toString();
    }

    public int line() {
        return line;
    }

    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>(32);
        for (int start = 0; start < packed.length(); ) {
            int end = packed.indexOf(SEPARATOR, start);
            boolean number = packed.charAt(start) == STORED_NUMBER;
            cells.add(end == start ? Cell.EMPTY : new Cell(packed.substring(number ? start + 1 : start, end), number));
            start = end + 1;
        }
        return cells;
    }
}
