package org.jointcheck.family.endplate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("What the bolt rows resist when nothing is compressed.")
public record Tension(
        @Symbol(value = "resistance of all rows", unit = Unit.FORCE)
        double Rall,

        @Symbol("whether all rows lie on the axis of the beam")
        boolean onAxis,

        @Symbol(value = "resistance of the rows above the axis", unit = Unit.FORCE) @Nullable
        Double Rup,

        @Symbol(value = "distance of their resultant from the axis", unit = Unit.LENGTH) @Nullable
        Double zUp,

        @Symbol(value = "resistance of the rows below the axis", unit = Unit.FORCE) @Nullable
        Double Rdown,

        @Symbol(value = "distance of their resultant from the axis", unit = Unit.LENGTH) @Nullable
        Double zDown) {
    /** A row this near to the axis is on neither side of it. */
    private static final double ON_AXIS = 0.5;

    private record Resultant(double force, double distance) {}

    public static Tension of(RowDepths depths, List<Component> components) {
        List<Double> heights = depths.aboveAxis();
        List<Integer> all = IntStream.rangeClosed(1, heights.size()).boxed().toList();
        Optional<Resultant> up = resultant(
                all.stream().filter(row -> heights.get(row - 1) > ON_AXIS).toList(), heights, components);
        Optional<Resultant> down = resultant(
                all.stream()
                        .filter(row -> heights.get(row - 1) < -ON_AXIS)
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                heights,
                components);
        return new Tension(
                resultant(all, heights, components).orElseThrow().force(),
                up.isEmpty() && down.isEmpty(),
                up.map(Resultant::force).orElse(null),
                up.map(Resultant::distance).orElse(null),
                down.map(Resultant::force).orElse(null),
                down.map(Resultant::distance).orElse(null));
    }

    private static Optional<Resultant> resultant(List<Integer> rows, List<Double> heights, List<Component> components) {
        RowWalk walk = new RowWalk(components);
        double moment = 0;
        for (int row : rows) {
            moment += walk.next(row, Map.of()).force() * heights.get(row - 1);
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Resultant(walk.total(), Math.abs(moment) / walk.total()));
    }
}
