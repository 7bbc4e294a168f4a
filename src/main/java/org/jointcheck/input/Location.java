package org.jointcheck.input;

/**
 * A place in an input file.
 *
 * @param sheet empty unless the file is a workbook
 * @param line the line of a text file or the row of a sheet, from 1; 0 for the file as a whole
 * @param column from 1; 0 where no cell is meant
 */
public record Location(String file, String sheet, int line, int column) {
    private static final int LETTERS = 26;

    public static Location of(String file) {
        return new Location(file, "", 0, 0);
    }

    public Location at(int otherLine, int otherColumn) {
        return new Location(file, sheet, otherLine, otherColumn);
    }

    /** The place within the file: {@code line 7}, {@code line 7, cell D7} or {@code Joints!D7}; may be empty. */
    public String within() {
        String cell = column > 0 ? letters(column) + line : "";
        if (!sheet.isEmpty()) {
            return cell.isEmpty() ? "sheet " + sheet + (line > 0 ? ", row " + line : "") : sheet + "!" + cell;
        }
        return line == 0 ? "" : "line " + line + (cell.isEmpty() ? "" : ", cell " + cell);
    }

    /** The name of a column from 1, such as {@code AB}. */
    public static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }

    @Override
    public String toString() {
        return within().isEmpty() ? file : file + ", " + within();
    }
}
