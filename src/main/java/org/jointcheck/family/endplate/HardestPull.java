package org.jointcheck.family.endplate;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointcheck.drawing.Point;

/**
 * The load case that pulls hardest on a bolt of a general end plate, for its sketch.
 *
 * @param number of the load case, from 1
 * @param zone the outline of what is compressed; empty if nothing is
 */
public record HardestPull(int number, List<RigidPlate.Reaction> bolts, List<Point> zone) {
    private record Loaded(int number, RigidPlate.State state) {}

    /** Empty if no load is in equilibrium. The bedding has a width and a height. */
    public static Optional<HardestPull> hardestPull(
            BoltLayout layout, PlateForces loads, double boltStiffness, double width, double height, double bedding) {
        RigidPlate springs = layout.onSprings(boltStiffness, width, height, bedding);
        return IntStream.range(0, layout.loadCount())
                .boxed()
                .flatMap(load -> springs.carry(loads.at(load)).map(state -> new Loaded(load + 1, state)).stream())
                .max(Comparator.comparingDouble(loaded -> loaded.state().largestPull()))
                .map(loaded -> new HardestPull(
                        loaded.number(),
                        loaded.state().bolts(),
                        zone(loaded.state(), width / layout.grid(), height / layout.grid())));
    }

    /** The compressed cells lie on one side of a straight line, so each column of them is one strip. */
    private static List<Point> zone(RigidPlate.State state, double cellWidth, double cellHeight) {
        Map<Double, DoubleSummaryStatistics> columns = state.cells().stream()
                .filter(cell -> cell.force() < 0)
                .map(RigidPlate.Reaction::place)
                .collect(Collectors.groupingBy(Point::x, TreeMap::new, Collectors.summarizingDouble(Point::y)));
        Deque<Point> outline = new ArrayDeque<>();
        columns.forEach((x, strip) -> DoubleStream.of(x - cellWidth / 2, x + cellWidth / 2)
                .forEach(side -> {
                    outline.addFirst(Point.at(side, strip.getMin() - cellHeight / 2));
                    outline.addLast(Point.at(side, strip.getMax() + cellHeight / 2));
                }));
        return List.copyOf(outline);
    }
}
