package org.jointcheck.family.endplate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.drawing.Point;
import org.junit.jupiter.api.Test;

class RigidPlateTest {
    private static final RigidPlate.Bed BED = new RigidPlate.Bed(200, 400, 10, 200);
    private static final double BOLT = 1e6;

    @Provide
    Arbitrary<List<Point>> bolts() {
        return Combinators.combine(
                        Arbitraries.integers().between(-120, 120),
                        Arbitraries.integers().between(-240, 240))
                .as((x, y) -> Point.at(x, y))
                .list()
                .ofMinSize(1)
                .ofMaxSize(10);
    }

    @Provide
    Arbitrary<RigidPlate.Load> loads() {
        Arbitrary<Integer> size = Arbitraries.integers().between(-500, 500);
        return Combinators.combine(size, size, size)
                .as((force, x, y) -> new RigidPlate.Load(1e3 * force, 1e5 * x, 1e5 * y));
    }

    @Property(seed = "1993", tries = 2000)
    void whatConvergesIsInEquilibriumAndNoBoltPushesAndNoCellPulls(
            @ForAll("bolts") List<Point> bolts, @ForAll("loads") RigidPlate.Load load) {
        Optional<RigidPlate.State> found = new RigidPlate(bolts, BOLT, BED).carry(load);
        Assume.that(found.isPresent());
        RigidPlate.State state = found.orElseThrow();
        double slack = 1e-4
                * (Math.abs(load.force())
                        + Math.abs(load.timesX()) / BED.width()
                        + Math.abs(load.timesY()) / BED.height());

        assertThat(state.bolts()).allMatch(bolt -> bolt.force() >= 0);
        assertThat(state.cells()).allMatch(cell -> cell.force() <= 0);
        assertThat(sum(state, place -> 1)).isCloseTo(load.force(), within(slack));
        assertThat(sum(state, Point::x)).isCloseTo(load.timesX(), within(slack * BED.width()));
        assertThat(sum(state, Point::y)).isCloseTo(load.timesY(), within(slack * BED.height()));
    }

    private static double sum(RigidPlate.State state, ToDoubleFunction<Point> arm) {
        return Stream.concat(state.bolts().stream(), state.cells().stream())
                .mapToDouble(each -> each.force() * arm.applyAsDouble(each.place()))
                .sum();
    }

    @Property(seed = "1993", tries = 500)
    void withABoltNearEachCornerEveryLoadIsCarried(@ForAll("loads") RigidPlate.Load load) {
        List<Point> corners = List.of(Point.at(60, 150), Point.at(-60, 150), Point.at(60, -150), Point.at(-60, -150));

        assertThat(new RigidPlate(corners, BOLT, BED).carry(load)).isPresent();
    }

    /** Two cells a side lie 100 mm off the axis, so the lever arm is 150 + 100 mm. */
    @Test
    void oneRowAndOneLineOfCellsFormACouple() {
        var plate = new RigidPlate(
                List.of(Point.at(-50, 150), Point.at(50, 150)), BOLT, new RigidPlate.Bed(200, 400, 2, 200));

        assertThat(plate.carry(new RigidPlate.Load(0, 0, 50e6)).orElseThrow().largestPull())
                .isCloseTo(100e3, within(20.0));
    }

    @Test
    void aPushBeyondTheBedWithNoBoltToHoldItHasNoEquilibrium() {
        assertThat(new RigidPlate(List.of(Point.at(0, 250)), BOLT, BED)
                        .carry(new RigidPlate.Load(-1000, 0, -1000 * 220)))
                .isEmpty();
    }
}
