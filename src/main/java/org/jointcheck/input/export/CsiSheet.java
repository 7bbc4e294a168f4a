package org.jointcheck.input.export;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jspecify.annotations.Nullable;

/** A sheet or a text of SAP2000 or ETABS, in which one table may follow another. */
final class CsiSheet implements RowSink {
    private final Location sheet;
    private final BiFunction<String, Header, RowSink> rowsUnder;
    private String title;

    /** Null while the table's header is still to come. */
    private @Nullable RowSink table;

    /** {@code rowsUnder} gets each table's title and header. */
    CsiSheet(Location sheet, String title, @Nullable RowSink table, BiFunction<String, Header, RowSink> rowsUnder) {
        this.sheet = sheet;
        this.title = title;
        this.table = table;
        this.rowsUnder = rowsUnder;
    }

    /** Keeps a table of the model. Its row of units may be empty, and then never arrives. */
    static RowSink keeping(ModelTables model, String title, Header header) {
        RowSink plain = model.open(title, header);
        return new RowSink() {
            private @Nullable RowSink rows;

            @Override
            public void accept(int line, List<Row.Cell> cells) {
                if (rows == null && line == header.line() + 1 && Header.isAllText(cells)) {
                    rows = model.open(title, header.withUnits(cells));
                } else {
                    rows = Objects.requireNonNullElse(rows, plain);
                    rows.accept(line, cells);
                }
            }
        };
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        Optional<String> next = CsiReader.title(cells.get(0).text());
        if (next.isPresent()) {
            title = next.get();
            table = null;
        } else if (table == null) {
            table = rowsUnder.apply(title, Header.of(sheet, line, cells));
        } else {
            table.accept(line, cells);
        }
    }
}
