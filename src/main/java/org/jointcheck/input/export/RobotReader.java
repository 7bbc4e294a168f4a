package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.table.UnreadRows;

/** Reads Robot's table of forces at the nodes of bars, where compression is positive. */
final class RobotReader extends ProgramReader {
    private static final Convention SIGNS = Convention.of("-FX", "FY", "FZ", "MX", "MY", "-MZ");
    private static final String[] KEY = {"Member/Node/Case", "Bar/Node/Case"};
    private static final Pattern COMBINATION = Pattern.compile("(?i)\\s*\\(C\\)");

    /** For each member its nodes, as they first appear. */
    private final Map<String, Set<String>> nodes = new HashMap<>();

    RobotReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAny(KEY) && SIGNS.hasForceIn(row);
    }

    @Override
    boolean isOwnTable(UnreadRows sheet) {
        return Header.among(sheet).anyMatch(row -> row.hasAny("Node/Case") || row.hasAny(KEY));
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        ForceColumns columns = new ForceColumns(header, SIGNS, Header.NONE);
        int key = header.column(KEY);
        return row -> {
            String[] parts = row.text(key).split("\\s*/\\s*", 3);
            if (parts.length < 3 || parts[1].isEmpty()) {
                throw row.fault(key, "expected a member, a node and a case, as in 2/ 7/ 101 (C)");
            }
            nodes.computeIfAbsent(Names.key(parts[0]), unused -> new LinkedHashSet<>())
                    .add(Names.key(parts[1]));
            rows.add(columns, row, new RowKey(parts[0], parts[1], loading(parts[2]), RowKey.UNORDERED));
        };
    }

    private static Loading loading(String written) {
        Matcher mark = COMBINATION.matcher(written);
        Loading.Role role = mark.find() ? Loading.Role.UNSTATED : Loading.Role.LOAD_CASE;
        String name = mark.replaceFirst("");
        return Loading.inRow(name, role, name.matches("(?i).*\\((CQC|SRSS)\\)|(ULS|SLS|ACC)[+-]"));
    }

    @Override
    Frame frame() {
        Map<String, FrameMember> members = new HashMap<>();
        nodes.forEach((member, ends) -> {
            if (ends.size() == 2) {
                members.put(member, FrameMember.between(List.copyOf(ends), Orientation.UNSTATED));
            }
        });
        return frameOfForces(Units.METRIC, members);
    }
}
