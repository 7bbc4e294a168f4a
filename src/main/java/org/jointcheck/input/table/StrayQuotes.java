package org.jointcheck.input.table;

import java.util.List;

/** Tells a cell that was quoted on purpose from one that two stray quotation marks, such as ditto marks, have made. */
record StrayQuotes(char delimiter) {

    /** In a narrower table, any two lines of text would pass for rows. */
    private static final int FEWEST_COLUMNS = 3;

    /** Whether a cell has swallowed other cells, in a table of {@code width} columns. */
    boolean made(String[] row, int index, int width) {
        String text = row[index];
        if (text.indexOf(delimiter) < 0) {
            return false;
        }
        List<String> lines = List.of(text.split("\r\n?|\n", -1));
        String first = lines.get(0);
        String last = lines.get(lines.size() - 1);
        boolean marksStandAlone = cellsOf(first).get(0).isBlank()
                && cellsOf(last).get(cellsOf(last).size() - 1).isBlank();
        if (lines.size() == 1) {
            return marksStandAlone && row.length < width;
        }
        boolean joinsTwoRows =
                index + cellsOf(first).size() >= width && cellsOf(last).size() + row.length - index - 1 >= width;
        boolean holdsARow = lines.subList(1, lines.size() - 1).stream()
                .anyMatch(line -> cellsOf(line).size() >= width);
        return marksStandAlone || (width >= FEWEST_COLUMNS && (joinsTwoRows || holdsARow));
    }

    private List<String> cellsOf(String line) {
        return List.of(line.split("\\" + delimiter, -1));
    }
}
