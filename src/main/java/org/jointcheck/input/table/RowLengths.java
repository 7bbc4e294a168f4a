package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;

/**
 * Finds the rows of a text file whose cells have slipped to the right unseen, as the last of them is empty. Such a row
 * is longer than its header and than another row; where all are equally long, each just ends in a delimiter.
 */
final class RowLengths implements RowSink {
    private record LongRow(int line, int length) {}

    private final Location file;
    private final Predicate<List<Row.Cell>> isHeader;
    private final boolean isCommaSeparated;
    private final RowSink sink;

    private final List<LongRow> longRows = new ArrayList<>();

    /** The number of cells in the present table's header; 0 outside a table. */
    private int header;

    private int previous;
    private int shortest;
    private int rows;

    RowLengths(Location file, Predicate<List<Row.Cell>> isHeader, boolean isCommaSeparated, RowSink sink) {
        this.file = file;
        this.isHeader = isHeader;
        this.isCommaSeparated = isCommaSeparated;
        this.sink = sink;
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        int length = cells.size();
        if ((header == 0 || length != previous) && isHeader.test(cells)) {
            endTable();
            header = length;
        } else if (cells.get(0).text().startsWith("TABLE:")) {
            endTable(); // SAP2000 and ETABS write one table after another.
        } else if (header > 0) {
            rows++;
            shortest = rows == 1 ? length : Math.min(shortest, length);
            if (length > header && cells.subList(header, length).stream().allMatch(Row.Cell::isEmpty)) {
                longRows.add(new LongRow(line, length));
            }
        }
        previous = length;
        sink.accept(line, cells);
    }

    /** Call this at the end of the file. */
    void endTable() {
        // A lone row has no other to vouch for it, and between commas a decimal comma is a likely slip.
        int usual = rows == 1 && isCommaSeparated ? header : shortest;
        for (LongRow row : longRows) {
            if (row.length() > usual) {
                sink.retract(new InputError(
                        file.at(row.line(), 0),
                        "",
                        "this row has " + row.length() + " cells, and the header " + header + "; is there "
                                + (isCommaSeparated ? "a decimal comma or " : "") + "a stray delimiter in it?"));
            }
        }
        longRows.clear();
        header = 0;
        rows = 0;
    }
}
