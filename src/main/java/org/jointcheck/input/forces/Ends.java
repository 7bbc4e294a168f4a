package org.jointcheck.input.forces;

import java.util.Collections;
import java.util.List;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Station;
import org.jspecify.annotations.Nullable;

/** Finds the end of a member that an item means, and the rows that lie there. */
final class Ends {
    private final MemberRows rows;
    private final NamedMember named;
    private final FrameMember member;
    private final Remarks remarks;

    Ends(MemberRows rows, Remarks remarks) {
        this.rows = rows;
        this.named = rows.named();
        this.member = rows.member();
        this.remarks = remarks;
    }

    /** The end at a node, or else the one that the member's suffix names; {@code node} is empty if the item has none. */
    Cut at(String node) {
        String key = Names.key(node);
        End suffix = named.end();
        End told = node.isEmpty() ? null : endAt(node);
        if (told != null && suffix != null && told != suffix) {
            throw named.fault("node " + node + " is the " + told + " of " + named + ", not its " + suffix);
        }
        End end = told != null ? told : suffix;
        if (node.isEmpty() && end != null && !member.nodes().isEmpty()) {
            key = end.of(member.nodes());
        }
        String title = named + (node.isEmpty() ? " at its " + end : " at node " + node);
        if (end != null && rows.hasPositions()) {
            return byPosition(end, title, key);
        } else if (rows.nodesOfRows().contains(key)) {
            String wanted = key;
            return new Cut(rows, title, row -> row.node().equals(wanted), Double.NaN, end, false);
        }
        throw named.fault(whyNotFound(key, title));
    }

    /** An end, for an item that takes the forces along the whole member. */
    Cut at(End end) {
        return byPosition(end, named + " at its " + end, "");
    }

    private String whyNotFound(String node, String title) {
        if (rows.hasPositions()) {
            return "the force table does not say which end of " + named + " is meant; write " + named.name()
                    + ":start or " + named.name() + ":end";
        }
        return node.isEmpty() && !rows.all().isEmpty()
                ? "the force table lists forces by node; give the item's node"
                : title + " has no row";
    }

    /** Null if the file cannot tell. */
    private @Nullable End endAt(String node) {
        String key = Names.key(node);
        List<String> known = member.nodes().isEmpty() ? rows.nodesOfRows() : member.nodes();
        if (member.innerNodes().contains(key)) {
            throw inner(node);
        } else if (known.isEmpty()) {
            return null;
        } else if (Collections.frequency(known, key) != 1) {
            throw named.fault(named + " does not end at node " + node + ", but at " + String.join(" and ", known));
        } else if (!member.nodes().isEmpty()) {
            return known.indexOf(key) == 0 ? End.START : End.END;
        }
        List<@Nullable End> ends = rows.all().stream()
                .filter(row -> row.node().equals(key) && row.hasPosition())
                .map(Station::position)
                .distinct()
                .<@Nullable End>map(position -> endAt(position, node))
                .distinct()
                .toList();
        if (ends.size() > 1) {
            throw named.fault("the force table has node " + node + " at both ends of " + named);
        }
        return ends.isEmpty() ? null : ends.get(0);
    }

    private @Nullable End endAt(double position, String node) {
        boolean first = position - rows.outermost(End.START) <= MemberRows.NEAR;
        boolean last = rows.outermost(End.END) - position <= MemberRows.NEAR;
        if (!first && !last) {
            throw inner(node);
        } else if (first && last && position > MemberRows.NEAR) {
            return position > MemberRows.MOST_OFFSET ? End.END : null;
        }
        return first ? End.START : End.END;
    }

    private InputException inner(String node) {
        return named.fault(named + " does not end at node " + node
                + ", but runs through it; only a chord may, named as both of its sides");
    }

    /** The rows of every load must lie at the end: one that lacks its last row must not fall back on an inner one. */
    private Cut byPosition(End end, String title, String node) {
        double outermost = rows.outermost(end);
        double position = end == End.START ? 0 : length();
        double given =
                end == End.START ? member.offsets().start() : member.offsets().end();
        double inward = end == End.START ? 1 : -1;
        double gap = inward * (outermost - position);
        boolean lone = rows.outermost(End.END) - rows.outermost(End.START) <= MemberRows.NEAR;
        double allowed = !Double.isNaN(given) ? given : lone && !member.hasLength() ? 0 : MemberRows.MOST_OFFSET;
        if (gap < -MemberRows.NEAR || gap > allowed + MemberRows.NEAR) {
            throw named.fault("the " + end + " of " + named + " is at " + MemberRows.metres(position) + ", but its "
                    + (end == End.START ? "first" : "last") + " row at " + MemberRows.metres(outermost));
        } else if (Double.isNaN(given) && gap > MemberRows.NEAR) {
            remarks.assume(
                    named.field() + " offset",
                    "the row at " + MemberRows.metres(outermost) + " is taken for the " + end + " of " + named
                            + ", behind an end offset");
        }
        if (end == End.END && !member.hasLength() && !rows.nodesOfRows().contains(node)) {
            remarks.assume(
                    named.field() + " length",
                    MemberRows.metres(position) + ", the greatest position of " + named + " in the force table");
        }
        double reach = (Double.isNaN(given) || (end == End.END && !member.hasLength()) ? Math.max(gap, 0) : given)
                + MemberRows.NEAR;
        return new Cut(
                rows,
                title,
                row -> row.hasPosition()
                        ? inward * (row.position() - position) <= reach
                        : !node.isEmpty() && row.node().equals(node),
                position,
                end,
                false);
    }

    private double length() {
        double greatest = rows.outermost(End.END);
        if (!member.hasLength() && greatest <= MemberRows.NEAR) {
            throw named.fault("the force table has " + named + " at one position only, which is not its end");
        }
        return member.hasLength() ? member.length() : greatest;
    }
}
