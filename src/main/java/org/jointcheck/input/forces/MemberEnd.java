package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** One end of a frame member, as an item names it: by a node, or as in {@code 12:start}. */
final class MemberEnd {

    private static final Pattern SUFFIX = Pattern.compile("(?i)(.*):\\s*(start|end)");

    private enum End {
        START,
        END
    }

    private final String field;
    private final Location place;
    private final String member;
    private final @Nullable End end;
    private final String node;

    /** {@code node} is empty if the item names none. */
    MemberEnd(String field, Node.Scalar written, String node) {
        Matcher suffix = SUFFIX.matcher(written.text().strip());
        this.field = field;
        this.place = written.location();
        this.member = (suffix.matches() ? suffix.group(1) : written.text()).strip();
        this.end = suffix.matches() ? End.valueOf(suffix.group(2).toUpperCase(Locale.ROOT)) : null;
        this.node = node.strip();
    }

    boolean isIn(ForceTable table) {
        return !table.rowsOf(member).isEmpty();
    }

    /** The row of each load combination. */
    Map<String, ForceRow> rows(List<ForceTable> tables) {
        Map<String, ForceRow> byLoad = new HashMap<>();
        for (ForceTable table : tables) {
            for (ForceRow row : isIn(table) ? rowsIn(table) : List.<ForceRow>of()) {
                byLoad.merge(row.load(), row, this::agreed);
            }
        }
        if (byLoad.isEmpty()) {
            throw fault("member " + member + " is in no force table");
        }
        return byLoad;
    }

    private ForceRow agreed(ForceRow one, ForceRow other) {
        if (!one.forces().equals(other.forces())) {
            throw fault(this + " has two different rows for " + one.load() + ": " + one.location() + " and "
                    + other.location());
        }
        return one;
    }

    private List<ForceRow> rowsIn(ForceTable table) {
        List<ForceRow> rows = table.rowsOf(member);
        boolean positioned = rows.stream().allMatch(row -> row.has(Quantity.POSITION));
        if (end != null && positioned) {
            return atEnd(rows, end);
        } else if (end == null
                && !node.isEmpty()
                && rows.stream().anyMatch(row -> !row.node().isEmpty())) {
            return atNode(rows);
        } else if (end == null && !node.isEmpty() && !table.nodesOf(member).isEmpty()) {
            return atEnd(rows, endAtNode(table.nodesOf(member)));
        }
        throw fault(
                positioned
                        ? table.file() + " does not say which end of member " + member + " is meant; write " + member
                                + ":start or " + member + ":end"
                        : table.file() + " lists forces by node; give the item's node, and the member without an end");
    }

    private List<ForceRow> atNode(List<ForceRow> rows) {
        String wanted = ForceTable.key(node);
        List<ForceRow> found =
                rows.stream().filter(row -> row.node().equals(wanted)).toList();
        if (found.isEmpty()) {
            throw notAtNode(rows.stream()
                    .map(ForceRow::node)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList());
        }
        return found;
    }

    private End endAtNode(List<String> nodes) {
        List<String> ends = List.of(nodes.get(0), nodes.get(nodes.size() - 1));
        if (!ends.contains(ForceTable.key(node)) || ends.get(0).equals(ends.get(1))) {
            throw notAtNode(ends);
        }
        return ends.get(0).equals(ForceTable.key(node)) ? End.START : End.END;
    }

    private InputException notAtNode(List<String> ends) {
        return fault("member " + member + " does not end at node " + node + ", but at " + String.join(" and ", ends));
    }

    /** The position is the member's, not each combination's: one that lacks its last row must not fall back on an inner one. */
    private List<ForceRow> atEnd(List<ForceRow> rows, End which) {
        double[] positions =
                rows.stream().mapToDouble(row -> row.number(Quantity.POSITION)).toArray();
        DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
        if (range.getMin() == range.getMax() && (which == End.START) != (range.getMin() == 0)) {
            throw fault("the force table has member " + member + " at one position only, which is not its "
                    + Keywords.of(which));
        }
        double wanted = which == End.START ? range.getMin() : range.getMax();
        List<ForceRow> found = IntStream.range(0, rows.size())
                .filter(i -> positions[i] == wanted)
                .mapToObj(rows::get)
                .toList();
        return found.get(0).has(Quantity.INDEX) ? outermost(found, which) : found;
    }

    /** Where a force jumps, SAF has two rows at one position, and their index tells the sides apart. */
    private static List<ForceRow> outermost(List<ForceRow> rows, End which) {
        List<ForceRow> outermost = new ArrayList<>();
        for (List<ForceRow> ofLoad :
                rows.stream().collect(Collectors.groupingBy(ForceRow::load)).values()) {
            if (ofLoad.size() == 2
                    && Math.abs(ofLoad.get(0).number(Quantity.INDEX)
                                    - ofLoad.get(1).number(Quantity.INDEX))
                            == 1) {
                boolean ascending =
                        ofLoad.get(0).number(Quantity.INDEX) < ofLoad.get(1).number(Quantity.INDEX);
                outermost.add(ofLoad.get(ascending == (which == End.START) ? 0 : 1));
            } else {
                outermost.addAll(ofLoad);
            }
        }
        return outermost;
    }

    InputException fault(String message) {
        return new InputException(place, field, message);
    }

    @Override
    public String toString() {
        return "member " + member + (end == null ? " at node " + node : " at its " + Keywords.of(end));
    }
}
