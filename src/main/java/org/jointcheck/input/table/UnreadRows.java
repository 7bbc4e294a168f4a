package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;

/**
 * The rows above a sheet's header, or those of a sheet without one. They should be titles and remarks; the first of
 * them are kept until the whole file is read, to make sure that they are no part of a table.
 */
public final class UnreadRows {
    private static final int MOST_KEPT = 200;

    private final Location sheet;
    private final List<Row> rows = new ArrayList<>();

    public UnreadRows(Location sheet) {
        this.sheet = sheet;
    }

    /** A title that is merged across the columns is kept as the one cell that it is. */
    public void add(int line, List<Row.Cell> cells) {
        if (rows.size() < MOST_KEPT) {
            rows.add(new Row(line, withoutMergedCopies(cells)));
        }
    }

    static List<Row.Cell> withoutMergedCopies(List<Row.Cell> cells) {
        return cells.stream()
                .map(cell -> cell.isMergedCopy() ? Row.Cell.EMPTY : cell)
                .toList();
    }

    public Location sheet() {
        return sheet;
    }

    /** Empty for a text file. */
    public String sheetName() {
        return sheet.sheet();
    }

    public List<Row> rows() {
        return rows;
    }

    /** The names that a row would give its columns, in lower case and without their units. */
    static Set<String> names(List<Row.Cell> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Heading.of(cell.text()).name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Whether a row has most of the names of a header. */
    static boolean resembles(List<Row.Cell> cells, Set<String> header) {
        return 2 * names(cells).stream().filter(header::contains).count() > header.size();
    }

    /** The error for the first of the rows above a header that belongs below it. */
    Optional<InputError> misplacedRow(Predicate<List<Row.Cell>> isOfTable, String what) {
        return first(rows, isOfTable)
                .map(place -> new InputError(
                        place, "", "this row holds " + what + ", but stands above the header; move it below"));
    }

    /**
     * The error for a sheet without a header that is a table all the same. Its user can deny that by the sheet's name.
     *
     * @param columns those by which a header is known
     */
    Optional<InputError> missedTable(
            Predicate<List<Row.Cell>> isLikeHeader, Predicate<List<Row.Cell>> isOfTable, List<String> columns) {
        if (rows.isEmpty() || Remarks.isNote(sheetName())) {
            return Optional.empty();
        }
        return first(rows.subList(0, rows.size() - 1), isLikeHeader)
                .or(() -> first(rows, isOfTable))
                .map(place -> new InputError(
                        place,
                        "",
                        "this sheet looks like a further table, but has no header with the columns "
                                + String.join(" and ", columns)
                                + "; give it one, or start its name with # to have it left out"));
    }

    private Optional<Location> first(List<Row> among, Predicate<List<Row.Cell>> test) {
        return among.stream().filter(row -> test.test(row.cells())).findFirst().map(row -> sheet.at(row.line(), 0));
    }
}
