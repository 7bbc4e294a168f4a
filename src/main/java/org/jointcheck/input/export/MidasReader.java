package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;

/** Reads Midas's table of beam forces. Tension is positive; the other signs are not known, and so are open. */
final class MidasReader extends ProgramReader {
    private static final Convention SIGNS =
            Convention.of("Axial", "Shear-y", "Shear-z", "Torsion", "Moment-y", "Moment-z");

    /** Such as {@code I[12]}: an end, with its node. */
    private static final Pattern END = Pattern.compile("(?i)([IJ])\\s*\\[(.+)]");

    private static final Pattern EXTREME = Pattern.compile("(?i)\\s*\\((max|min|all)\\)$");

    private final Map<String, String> starts = new HashMap<>();
    private final Map<String, String> ends = new HashMap<>();

    MidasReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAll("Elem", "Load", "Part") && SIGNS.hasForceIn(row);
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        ForceColumns columns = new ForceColumns(header, SIGNS, Header.NONE);
        boolean extremes = header.hasAny("Component");
        return row -> {
            Matcher end = END.matcher(row.text("Part"));
            String node = end.matches() ? Names.key(end.group(2)) : "";
            if (!node.isEmpty()) {
                (end.group(1).equalsIgnoreCase("I") ? starts : ends).putIfAbsent(row.key("Elem"), node);
            }
            Matcher extreme = EXTREME.matcher(row.text("Load"));
            boolean envelope = extreme.find() || extremes;
            Loading loading = Loading.inRow(extreme.replaceFirst(""), Loading.Role.UNSTATED, envelope);
            rows.add(columns, row, new RowKey(row.text("Elem"), node, loading, RowKey.UNORDERED));
        };
    }

    @Override
    Frame frame() {
        Map<String, FrameMember> members = new HashMap<>();
        for (String member : rows.members()) {
            String start = starts.get(member);
            String end = ends.get(member);
            List<String> nodes = start == null || end == null ? List.of() : List.of(start, end);
            members.put(member, FrameMember.between(nodes, Orientation.OPEN));
        }
        return frameOfForces(Units.STATED, members);
    }
}
