package org.jointcheck.input.forces;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;

/** Tells a generic table of end reactions from one of section forces, which it could silently be taken for. */
final class EndReactions {
    /** In kN: a smaller N shows nothing. */
    private static final double TELLING = 1;

    private static final double EQUAL_WITHIN = 0.1;

    private EndReactions() {}

    /** Refuses a member whose N is equal and opposite at its two ends in every design load that has any. */
    static void refuse(MemberRows member, List<DesignLoad> loads) {
        List<Predicate<Station>> ends = member.isGeneric() ? ends(member) : List.of();
        if (ends.size() != 2) {
            return;
        }
        List<Boolean> opposite = loads.stream()
                .map(load -> ends.stream()
                        .mapToDouble(end -> axial(member, load, end))
                        .summaryStatistics())
                .filter(n -> largest(n) > TELLING)
                .map(n -> Math.abs(n.getSum()) <= EQUAL_WITHIN * largest(n))
                .toList();
        if (!opposite.isEmpty() && !opposite.contains(false)) {
            throw member.named()
                    .fault("N of " + member.named() + " is equal and opposite at its two ends: these are end reactions,"
                            + " whose sign does not tell tension from compression; export the section forces");
        }
    }

    private static double largest(DoubleSummaryStatistics axial) {
        return Math.max(axial.getMax(), -axial.getMin());
    }

    private static List<Predicate<Station>> ends(MemberRows member) {
        if (member.hasPositions() && member.outermost(End.START) < member.outermost(End.END)) {
            return Arrays.stream(End.values())
                    .<Predicate<Station>>map(
                            end -> row -> Math.abs(row.position() - member.outermost(end)) <= MemberRows.NEAR)
                    .toList();
        }
        return member.nodesOfRows().stream()
                .<Predicate<Station>>map(node -> row -> row.node().equals(node))
                .toList();
    }

    /** NaN where a row or its N is missing. */
    private static double axial(MemberRows member, DesignLoad load, Predicate<Station> end) {
        return load.terms().stream()
                .mapToDouble(term -> term.factor()
                        * member.of(term.load()).stream()
                                .filter(end)
                                .mapToDouble(row -> row.read().n())
                                .findFirst()
                                .orElse(SectionForces.ABSENT))
                .sum();
    }
}
