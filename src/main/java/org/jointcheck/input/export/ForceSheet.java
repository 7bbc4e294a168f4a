package org.jointcheck.input.export;

import java.util.List;
import java.util.function.Consumer;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jspecify.annotations.Nullable;

/** The rows below the header of a force table. The units may have a row of their own, and the header may come again. */
final class ForceSheet implements RowSink {
    private final ProgramReader reader;
    private Header header;

    /** Null until the first row of forces under the present header. */
    private @Nullable Consumer<TableRow> rows;

    ForceSheet(ProgramReader reader, Header header) {
        this.reader = reader;
        this.header = header;
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        if (Header.isAllText(cells)) {
            Header again = Header.of(header.table(), line, cells);
            if (reader.isForceHeader(again)) {
                repeat(again);
                return;
            } else if (rows == null && givesUnits(cells)) {
                header = header.withUnits(cells);
                return;
            }
        }
        if (rows == null) {
            rows = reader.rowsUnder(header);
        }
        TableRow row = new TableRow(header, line, cells);
        row.requireHeadings();
        rows.accept(row);
    }

    /** A header that comes again without its units keeps them. */
    private void repeat(Header again) {
        Header earlier = header;
        header = again.with((column, heading) -> {
            int before = earlier.keys().indexOf(again.keys().get(column));
            return before != Header.NONE && heading.unit().isEmpty() ? earlier.heading(before) : heading;
        });
        rows = null;
    }

    private static boolean givesUnits(List<Row.Cell> cells) {
        return cells.stream()
                .map(cell -> cell.text().replaceAll("[\\[\\]()]", ""))
                .anyMatch(text -> Dimension.FORCE.factor(text).isPresent()
                        || Dimension.MOMENT.factor(text).isPresent()
                        || Dimension.LENGTH.factor(text).isPresent());
    }
}
