package org.jointcheck.input.forces;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.Station;
import org.jointcheck.text.Counts;
import org.jspecify.annotations.Nullable;

/**
 * One cross-section of a member: an end, or one side of an inner node.
 *
 * @param title such as {@code member 3 at node 7}
 * @param holds whether a row lies there
 * @param position in m: of several rows, those nearest to it count
 * @param side of two rows at one position, the one towards this end counts; null if nothing tells
 * @param inner whether it lies at an inner node, which has a row for each side
 */
record Cut(
        MemberRows member,
        String title,
        Predicate<Station> holds,
        double position,
        @Nullable End side,
        boolean inner) implements Place {

    /** The side of an inner node that lies towards an end; {@code position} is the node's, in m. */
    static Cut besideInnerNode(MemberRows member, String node, double position, End towards) {
        return new Cut(
                member,
                member.named() + " at node " + node,
                row -> Math.abs(row.position() - position) <= MemberRows.NEAR,
                position,
                towards,
                true);
    }

    @Override
    public List<Station> rows(String load) {
        return member.of(load).stream().filter(holds).toList();
    }

    @Override
    public List<Section> under(DesignLoad load) {
        return List.of(load.at(this::row));
    }

    @Override
    public Optional<End> end() {
        return inner ? Optional.empty() : Optional.ofNullable(side);
    }

    /** Each table that has the loading must say the same. */
    Station row(String load) {
        return rows(load).stream()
                .collect(Collectors.groupingBy(Station::table, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::chosen)
                .reduce(this::agreed)
                .orElseThrow(() -> member.named().fault(title + " has no row for the load combination " + load));
    }

    private Station chosen(List<Station> ofTable) {
        double least = ofTable.stream().mapToDouble(this::distance).min().orElseThrow();
        List<Station> nearest = ofTable.stream()
                .filter(row -> inner || distance(row) == least)
                .sorted(Comparator.comparingDouble(Station::order))
                .toList();
        if (side != null && nearest.size() == 2 && nearest.get(0).adjoins(nearest.get(1))) {
            return nearest.get(side == End.START ? 0 : 1);
        } else if (inner) {
            throw member.named()
                    .fault(title + " needs a row for each side of the node, but "
                            + nearest.get(0).load() + " has " + Counts.of(nearest.size(), "row") + " there");
        }
        return nearest.stream().reduce(this::agreed).orElseThrow();
    }

    private double distance(Station row) {
        return row.hasPosition() && !Double.isNaN(position) ? Math.abs(row.position() - position) : 0;
    }

    private Station agreed(Station one, Station other) {
        if (!one.forces().equals(other.forces())) {
            throw member.named()
                    .fault(title + " has two different rows for " + one.load() + ": " + one.location() + " and "
                            + other.location());
        }
        return one;
    }
}
