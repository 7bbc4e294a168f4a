package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.input.Location;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.UnreadRows;

/** Reads SCIA Engineer's table of 1D internal forces. */
final class SciaReader extends ProgramReader {
    private static final String EXTREME = "extreme1d";

    /** Such as {@code CO1/3}: one of the variants that make up an envelope. */
    private static final Pattern VARIANT = Pattern.compile("(.+)/\\d+");

    /** Such as {@code 3.000-}: the side of a position at which the forces jump. */
    private static final Pattern SIDE = Pattern.compile("(?<=\\d)[-+]$");

    private final Set<Location> tablesOfExtremes = new HashSet<>();

    SciaReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAll("Name", "dx", "Case") && Convention.NEUTRAL.hasForceIn(row);
    }

    @Override
    Optional<RowSink> open(Header row, UnreadRows above) {
        if (isForceHeader(row) && Header.among(above).anyMatch(SciaReader::announcesExtremes)) {
            tablesOfExtremes.add(row.table());
        }
        return super.open(row, above);
    }

    private static boolean announcesExtremes(Header title) {
        String text = String.join("", title.keys()).replace(":", "");
        return text.contains(EXTREME) && !text.contains(EXTREME + "no");
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        int position = header.column("dx");
        ForceColumns columns = new ForceColumns(header, Convention.NEUTRAL, position);
        boolean extremes = tablesOfExtremes.contains(header.table());
        return row -> {
            Matcher variant = VARIANT.matcher(row.text("Case"));
            Loading loading = variant.matches()
                    ? Loading.inRow(variant.group(1), Loading.Role.UNSTATED, true)
                    : Loading.inRow(row.text("Case"), Loading.Role.UNSTATED, extremes);
            rows.add(columns, withoutSide(row, position), new RowKey(row.text("Name"), "", loading, row.line()));
        };
    }

    private static TableRow withoutSide(TableRow row, int position) {
        Matcher side = SIDE.matcher(row.text(position));
        if (!side.find()) {
            return row;
        }
        List<Row.Cell> cells = new ArrayList<>(row.cells());
        cells.set(position, new Row.Cell(side.replaceFirst(""), false));
        return new TableRow(row.header(), row.line(), cells);
    }

    @Override
    Frame frame() {
        return frameOfForces(
                Units.STATED,
                rows.members().stream().collect(Collectors.toMap(name -> name, name -> FrameMember.WITHOUT_OFFSETS)));
    }
}
