package org.jointcheck.family.endplate;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The senses of the moment among the loads of an end plate, each with its tension rows.
 *
 * @param plate its ribs are the top and the bottom flange
 * @param axis the depth of the beam's axis
 * @param wanted how many rows carry the moment; null for those beyond the axis
 */
record Senses(
        Face plate, Face column, double axis, @Nullable Integer wanted) {
    private static final String REVERSED = "reversed";

    /** The lead sense first. It is the positive one, unless there are only negative moments. */
    List<Sense> under(Series moments) {
        int count = moments.loadCount();
        boolean positive = IntStream.range(0, count).anyMatch(load -> moments.at(load) > 0);
        boolean negative = IntStream.range(0, count).anyMatch(load -> moments.at(load) < 0);
        boolean topPulls = positive || !negative;
        Series reverses = Series.of(count, load -> Values.of(topPulls && moments.at(load) < 0));
        Sense lead = new Sense("", true, topPulls, Series.of(count, load -> 1 - reverses.at(load)), rows("", topPulls));
        return positive && negative
                ? List.of(lead, new Sense(REVERSED, false, false, reverses, rows(REVERSED, false)))
                : List.of(lead);
    }

    private List<TensionRow> rows(String sense, boolean topPulls) {
        double pivot = plate.ribs().get(topPulls ? 1 : 0).depth();
        ToDoubleFunction<Integer> lever = row -> (topPulls ? 1 : -1) * (pivot - plate.depth(row));
        List<Integer> lifted = IntStream.rangeClosed(1, plate.depths().size())
                .boxed()
                .filter(row -> lever.applyAsDouble(row) > 0)
                .sorted(Comparator.comparingDouble(lever).reversed())
                .toList();
        double toAxis = Math.abs(pivot - axis);
        long beyondAxis = lifted.stream()
                .filter(row -> Tolerance.below(toAxis, lever.applyAsDouble(row)))
                .count();
        List<Integer> rows = lifted.stream()
                .limit(wanted != null ? wanted : Math.max(1, beyondAxis))
                .toList();
        return rows.stream()
                .map(row -> new TensionRow(
                        sense,
                        row,
                        lever.applyAsDouble(row),
                        pitch(plate, row, row - 1, rows),
                        pitch(plate, row, row + 1, rows),
                        pitch(column, row, row - 1, rows),
                        pitch(column, row, row + 1, rows)))
                .toList();
    }

    /** Null unless the neighbour is a tension row that can yield together with this one. */
    private static @Nullable Double pitch(Face face, int row, int neighbour, List<Integer> tensionRows) {
        return tensionRows.contains(neighbour) && face.joins(row, neighbour)
                ? Math.abs(face.depth(row) - face.depth(neighbour))
                : null;
    }
}
