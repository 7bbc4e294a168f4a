package org.jointcheck.family.endplate;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointcheck.fact.Series;
import org.jointcheck.family.LoadCases;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/** The senses of the moment among the loads of an end plate, each with its tension rows. */
final class Senses {
    private static final String REVERSED = "reversed";

    private Senses() {}

    /** The lead sense first. It is the positive one, unless there are only negative moments. */
    static List<Sense> of(
            EndPlateGeometry geometry, @Nullable Integer tensionRows, LoadCases<EndPlateInput.Load> loads) {
        boolean positive = loads.all().stream().anyMatch(load -> load.moment() > 0);
        boolean negative = loads.all().stream().anyMatch(load -> load.moment() < 0);
        boolean topPulls = positive || !negative;
        Series reverses = loads.truth(load -> topPulls && load.moment() < 0);
        Sense lead = new Sense(
                "",
                true,
                topPulls,
                Series.of(loads.all().size(), load -> 1 - reverses.at(load)),
                rows("", topPulls, geometry, tensionRows));
        return positive && negative
                ? List.of(
                        lead, new Sense(REVERSED, false, false, reverses, rows(REVERSED, false, geometry, tensionRows)))
                : List.of(lead);
    }

    private static List<TensionRow> rows(
            String sense, boolean topPulls, EndPlateGeometry geometry, @Nullable Integer wanted) {
        Face plate = geometry.plateFace();
        Face column = geometry.columnFace();
        double pivot = geometry.flangeDepth(!topPulls);
        ToDoubleFunction<Integer> lever = row -> (topPulls ? 1 : -1) * (pivot - plate.depth(row));
        List<Integer> lifted = IntStream.rangeClosed(1, geometry.depths().size())
                .boxed()
                .filter(row -> lever.applyAsDouble(row) > 0)
                .sorted(Comparator.comparingDouble(lever).reversed())
                .toList();
        double toAxis = Math.abs(pivot - geometry.beam().h() / 2);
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
