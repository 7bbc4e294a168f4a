package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jspecify.annotations.Nullable;

/** A table under RFEM's two rows of header: groups with their units, such as {@code Forces [kN]}, and then names. */
final class RfemTable implements RowSink {
    private final Header groups;
    private final Function<Header, RowSink> rowsUnder;
    private @Nullable RowSink rows;

    RfemTable(Header groups, Function<Header, RowSink> rowsUnder) {
        this.groups = groups;
        this.rowsUnder = rowsUnder;
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        if (rows == null) {
            rows = rowsUnder.apply(joined(Header.of(groups.table(), line, cells)));
        } else {
            rows.accept(line, cells);
        }
    }

    /** A name that does not tell its column, such as {@code No.}, gets its group before it. */
    private Header joined(Header names) {
        List<Heading> headings = new ArrayList<>();
        Heading group = Heading.of("");
        for (int column = 0;
                column < Math.max(groups.keys().size(), names.keys().size());
                column++) {
            Heading above = at(groups, column);
            Heading own = at(names, column);
            group = above.name().isEmpty() ? group : above;
            String key = Header.key(own.name());
            if (key.isEmpty() || own.equals(above)) {
                headings.add(above);
            } else {
                boolean tells = !key.equals("no.") && Collections.frequency(names.keys(), key) == 1;
                headings.add(new Heading(
                        own.text(),
                        tells ? own.name() : group.name() + " " + own.name(),
                        own.unit().isEmpty() ? group.unit() : own.unit()));
            }
        }
        return new Header(names.table(), names.line(), headings);
    }

    private static Heading at(Header header, int column) {
        return column < header.keys().size() ? header.heading(column) : Heading.of("");
    }
}
