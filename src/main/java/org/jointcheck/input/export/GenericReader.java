package org.jointcheck.input.export;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.Loading;

/** Reads a table that a person or a script has made, in the neutral signs. */
final class GenericReader extends ProgramReader {
    private static final Convention SIGNS = Convention.of("N", "Vy", "Vz", "Mx|Mt|T", "My", "Mz");
    private static final List<String> COLUMNS = Stream.concat(Stream.of("member", "node", "x", "load"), SIGNS.names())
            .toList();

    GenericReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAll("member", "load") && SIGNS.hasForceIn(row);
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        header.refuseOthersThan(COLUMNS);
        if (!header.hasAny("node", "x")) {
            throw header.fault("the header needs a column node or x, to tell the ends of a member apart");
        }
        ForceColumns columns = new ForceColumns(header, SIGNS, header.column("x"));
        int member = header.column("member");
        int node = header.column("node");
        int load = header.column("load");
        return row -> {
            Loading loading = Loading.inRow(row.text(load), Loading.Role.UNSTATED, false);
            rows.add(columns, row, new RowKey(row.text(member), row.text(node), loading, RowKey.UNORDERED));
        };
    }

    @Override
    Frame frame() {
        return frameOfForces(Units.METRIC, Map.of());
    }
}
