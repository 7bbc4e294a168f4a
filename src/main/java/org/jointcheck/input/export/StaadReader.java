package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.UnreadRows;
import org.jspecify.annotations.Nullable;

/** Reads STAAD's beam end forces. They are actions on the ends of a member, in pairs of rows: its start, then its end. */
final class StaadReader extends ProgramReader {
    /** Of a start row; an end row has the opposite signs. */
    private static final Convention SIGNS = Convention.of("-Fx", "-Fz", "Fy", "Mx", "-Mz", "-My");

    private static final Pattern UNIT_AFTER_NAME = Pattern.compile("(?i)([FM][xyz])\\s+(\\S.*)");

    private final Map<String, FrameMember> members = new HashMap<>();
    private String beam = "";
    private String load = "";

    /** The row of a start that waits for its end. */
    private @Nullable TableRow start;

    StaadReader(ForceRows rows) {
        super(rows);
    }

    private static Header withUnits(Header header) {
        return header.with((column, heading) -> {
            Matcher parts = UNIT_AFTER_NAME.matcher(heading.name());
            return parts.matches() ? new Heading(heading.text(), parts.group(1), parts.group(2)) : heading;
        });
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAll("Beam", "L/C", "Node") && SIGNS.hasForceIn(withUnits(row));
    }

    @Override
    boolean isOwnTable(UnreadRows sheet) {
        return Header.among(sheet).anyMatch(row -> row.hasAll("L/C") && !row.hasAll("Beam", "Node") && isOwnKey(row));
    }

    private static boolean isOwnKey(Header row) {
        return List.of("node", "plate").contains(row.keys().get(0)) || !SIGNS.hasForceIn(withUnits(row));
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        ForceColumns columns = new ForceColumns(withUnits(header), SIGNS, Header.NONE);
        return row -> add(columns, row);
    }

    private void add(ForceColumns columns, TableRow row) {
        String ownBeam = row.text("Beam").isEmpty() ? beam : row.text("Beam");
        String ownLoad = row.text("L/C").isEmpty() ? load : row.text("L/C");
        TableRow opening = start;
        if (opening != null && !(Names.key(ownBeam).equals(Names.key(beam)) && ownLoad.equals(load))) {
            throw unpaired(opening);
        } else if (opening != null) {
            requireSameEnds(row, List.of(opening.key("Node"), row.key("Node")));
        }
        beam = ownBeam;
        load = ownLoad;
        start = opening == null ? row : null;
        Loading loading =
                new Loading(load.split("\\s", 2)[0], load, Loading.Role.UNSTATED, false, true, Loading.Recipe.UNKNOWN);
        rows.add(columns, row, new RowKey(beam, row.text("Node"), loading, RowKey.UNORDERED, opening == null ? 1 : -1));
    }

    /** The order of the rows decides their signs, so a table that was sorted must not be read. */
    private void requireSameEnds(TableRow row, List<String> ends) {
        FrameMember member =
                members.computeIfAbsent(Names.key(beam), unused -> FrameMember.between(ends, Orientation.UNSTATED));
        if (!member.nodes().equals(ends) || ends.get(0).equals(ends.get(1)) || ends.contains("")) {
            throw row.fault("beam " + beam + " must have its start node and then its end node in every load;"
                    + " copy the table again, without sorting it");
        }
    }

    private static InputException unpaired(TableRow row) {
        return row.fault("this row is not followed by that of the beam's other end;"
                + " copy the table again, without sorting or filtering it");
    }

    @Override
    Frame frame() {
        if (start != null) {
            throw unpaired(start);
        }
        return frameOfForces(Units.STATED, members);
    }
}
