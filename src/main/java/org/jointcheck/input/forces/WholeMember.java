package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.frame.Station;

/** A member from end to end. */
final class WholeMember implements Place {
    /** In m: rows of two load cases stand at one position if they are this near. */
    private static final double SAME = 0.001;

    private static final Comparator<Station> ALONG =
            Comparator.comparingDouble(Station::position).thenComparingDouble(Station::order);

    private final MemberRows member;
    private final List<Cut> ends;

    WholeMember(MemberRows member, Remarks remarks) {
        NamedMember named = member.named();
        if (named.end() != null) {
            throw named.fault("this type takes the forces along the whole member; name it without an end");
        } else if (!member.hasPositions() || !member.all().stream().allMatch(Station::hasPosition)) {
            throw named.fault("this type takes the forces along the whole member, and the force table gives no"
                    + " positions along " + named);
        }
        Ends finder = new Ends(member, remarks);
        this.member = member;
        this.ends = List.of(finder.at(End.START), finder.at(End.END));
    }

    @Override
    public MemberRows member() {
        return member;
    }

    @Override
    public List<Station> rows(String load) {
        return member.of(load);
    }

    @Override
    public Optional<End> end() {
        return Optional.empty();
    }

    /** In their order along the member. */
    @Override
    public List<Section> under(DesignLoad load) {
        ends.forEach(end -> end.under(load));
        List<Station> all = load.terms().stream()
                .flatMap(term -> rows(term.load()).stream())
                .sorted(ALONG)
                .toList();
        if (!load.isFormed()) {
            return all.stream().map(row -> load.at(unused -> row)).toList();
        }
        List<Section> sections = new ArrayList<>();
        double done = Double.NEGATIVE_INFINITY;
        for (Station row : all) {
            if (row.position() - done > SAME) {
                done = row.position();
                for (End side : End.values()) {
                    sections.add(load.at(cut(row.position(), side)::row));
                }
            }
        }
        return sections;
    }

    private Cut cut(double position, End side) {
        return new Cut(
                member,
                member.named() + " at " + MemberRows.metres(position),
                row -> Math.abs(row.position() - position) <= SAME,
                position,
                side,
                false);
    }
}
