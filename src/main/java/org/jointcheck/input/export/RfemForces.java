package org.jointcheck.input.export;

import java.util.Collections;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.Loading;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one RFEM table of internal forces. Each member's are followed by its extremes, which the column before the
 * forces marks. They only repeat the others, unless the table has no others: then it is an envelope.
 */
final class RfemForces implements Consumer<TableRow> {
    private final ForceRows rows;
    private final ForceColumns columns;
    private final Loading loading;
    private final int node;
    private final int position;
    private final int mark;
    private String member = "";
    private boolean actsTogether;

    /** A row that says {@code Extremes} in place of the member, which the next row names. */
    private @Nullable TableRow unnamed;

    RfemForces(ForceRows rows, ForceColumns columns, String load) {
        Header header = columns.header();
        this.rows = rows;
        this.columns = columns;
        this.loading = Loading.inRow(
                load,
                load.startsWith("LC") ? Loading.Role.LOAD_CASE : Loading.Role.UNSTATED,
                load.startsWith("RC") || load.startsWith("DS"));
        this.node = header.column("Node No.");
        this.position = header.column("x");
        int beforeForces = Collections.min(columns.forceColumns()) - 1;
        boolean named = beforeForces == position || beforeForces == header.column("Flags");
        this.mark = named ? Header.NONE : beforeForces;
    }

    @Override
    public void accept(TableRow row) {
        boolean numbered = row.hasNumber(0);
        if (Header.isAllText(row.cells()) || row.text(position).isEmpty()) {
            return; // A title, a header that comes again, or totals.
        } else if (!numbered && !row.text(0).isEmpty()) {
            requireExtreme(row);
            unnamed = row;
            return;
        }
        // RFEM 5 names a member in its first row only.
        member = numbered ? row.text(0) : member;
        if (!isExtreme(row)) {
            actsTogether = true;
            add(row, loading);
        } else if (!actsTogether) {
            Stream.concat(Stream.ofNullable(unnamed), Stream.of(row)).forEach(each -> add(each, loading.asEnvelope()));
        }
        unnamed = null;
    }

    private boolean isExtreme(TableRow row) {
        return !row.text(mark).isEmpty() || row.text(node).matches("(?i)(max|min)\\b.*");
    }

    private void requireExtreme(TableRow row) {
        if (!isExtreme(row)) {
            throw row.fault(0, "expected the number of a member, not " + Scalars.quote(row.text(0)));
        }
    }

    private void add(TableRow row, Loading of) {
        String at = row.hasNumber(node) ? row.text(node) : "";
        rows.add(columns, row, new RowKey(member, at, of, row.line()));
    }
}
