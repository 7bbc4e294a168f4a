package org.jointcheck.input.forces;

import java.util.List;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Vector;

/** A member that runs through a joint's node, and so gives both sides of its chord. */
final class ThroughChord {
    private final MemberRows chord;
    private final JoinedTable table;
    private final String node;

    ThroughChord(MemberRows chord, JoinedTable table, String node) {
        this.chord = chord;
        this.table = table;
        this.node = node;
    }

    boolean runsThrough() {
        return chord.member().innerNodes().contains(Names.key(node))
                && !chord.member().nodes().isEmpty();
    }

    /** The end of the chord that a brace leans towards; its start, for one that is square to it. */
    End towards(MemberRows brace) {
        String key = Names.key(node);
        Vector far = brace.member().nodes().stream()
                .filter(each -> !each.equals(key))
                .findFirst()
                .map(this::point)
                .orElseThrow(() -> brace.named()
                        .fault("the force table lacks the nodes of " + brace.named()
                                + ", which tell the sides of the chord apart"));
        return far.minus(point(key)).dot(axis()) > 0 ? End.END : End.START;
    }

    /** The side of the node that lies towards an end. */
    Cut side(End towards) {
        if (chord.named().end() != null) {
            throw chord.named().fault(chord.named() + " runs through node " + node + "; name it without an end");
        }
        double position = point(Names.key(node))
                .minus(point(End.START.of(chord.member().nodes())))
                .dot(axis());
        return Cut.besideInnerNode(chord, node, position, towards);
    }

    private Vector axis() {
        List<String> ends = chord.member().nodes();
        return point(End.END.of(ends)).minus(point(End.START.of(ends))).unit();
    }

    private Vector point(String key) {
        return table.point(key)
                .orElseThrow(() -> chord.named()
                        .fault(chord.named() + " runs through node " + node
                                + ", but the force table lacks the coordinates of node " + key));
    }
}
