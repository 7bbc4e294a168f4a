package org.jointcheck.input.forces;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Station;
import org.jointcheck.text.Numbers;

/** Everything that the force tables have of one member. */
final class MemberRows {
    /** In m: a row lies at a place if it is this near. */
    static final double NEAR = 0.01 + 1e-9;

    /** In m: an end offset that the file does not give may be this long. */
    static final double MOST_OFFSET = 0.5;

    private final NamedMember named;
    private final FrameMember member;
    private final List<Station> all;
    private final Map<String, List<Station>> byLoad;
    private final DoubleSummaryStatistics positions;
    private final boolean generic;

    /** {@code generic} is whether a row comes from a table in the generic layout. */
    MemberRows(NamedMember named, FrameMember member, List<Station> all, boolean generic) {
        this.named = named;
        this.member = member;
        this.all = all;
        this.byLoad = all.stream().collect(Collectors.groupingBy(Station::load));
        this.positions = all.stream()
                .filter(Station::hasPosition)
                .mapToDouble(Station::position)
                .summaryStatistics();
        this.generic = generic;
    }

    NamedMember named() {
        return named;
    }

    FrameMember member() {
        return member;
    }

    List<Station> all() {
        return all;
    }

    List<Station> of(String load) {
        return byLoad.getOrDefault(load, List.of());
    }

    boolean isGeneric() {
        return generic;
    }

    boolean hasPositions() {
        return positions.getCount() > 0;
    }

    /** The least or the greatest position of any row. */
    double outermost(End end) {
        return end == End.START ? positions.getMin() : positions.getMax();
    }

    /** The nodes that the rows name. */
    List<String> nodesOfRows() {
        return all.stream()
                .map(Station::node)
                .filter(node -> !node.isEmpty())
                .distinct()
                .toList();
    }

    /** Such as {@code 5.9 m}. */
    static String metres(double position) {
        return Numbers.significant(position, 6) + " m";
    }
}
