package org.jointcheck.input.table.xlsx;

/** A rectangle of cells. Rows and columns count from 1, and both ends belong to it. */
public record CellRange(int top, int left, int bottom, int right) {
    static final int MOST_COLUMNS = 16_384;
    private static final int LETTERS = 26;

    boolean holds(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    /** From {@code B2:C5}, or {@code B2}. */
    static CellRange parse(String reference) {
        String[] corners = reference.replace("$", "").split(":", 2);
        String first = corners[0];
        String last = corners[corners.length - 1];
        return new CellRange(
                Math.min(rowOf(first), rowOf(last)),
                Math.min(columnOf(first), columnOf(last)),
                Math.max(rowOf(first), rowOf(last)),
                Math.max(columnOf(first), columnOf(last)));
    }

    static int columnOf(String cell) {
        int column = 0;
        for (int i = 0; i < cell.length() && Character.isLetter(cell.charAt(i)) && column <= MOST_COLUMNS; i++) {
            column = column * LETTERS + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw new IllegalArgumentException("no sheet has the cell " + cell);
        }
        return column;
    }

    private static int rowOf(String cell) {
        return Integer.parseInt(cell.replaceFirst("^\\p{Alpha}+", ""));
    }
}
