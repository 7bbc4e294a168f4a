package org.jointcheck.family.endplate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.formula.Values;
import org.jointcheck.unit.Unit;

@Fact("The forces with which the springs carry each load.")
public record Equilibrium(
        @Symbol(value = "whether such forces were found", truth = true)
        Series balanced,

        @Symbol(value = "largest force in a bolt", unit = Unit.FORCE)
        Series Fmax,

        @Symbol("the force in each bolt") List<Series> forces) {
    public static Equilibrium of(
            BoltLayout layout, PlateForces loads, double boltStiffness, double width, double height, double bedding) {
        RigidPlate plate = layout.onSprings(boltStiffness, width, height, bedding);
        int count = layout.loadCount();
        List<Optional<RigidPlate.State>> states = IntStream.rangeClosed(0, count)
                .mapToObj(load -> plate.carry(loads.at(load)))
                .toList();
        Function<Function<RigidPlate.State, Double>, Series> series =
                figure -> Series.of(count, load -> states.get(load).map(figure).orElse(Values.ABSENT));
        return new Equilibrium(
                Series.of(count, load -> Values.of(states.get(load).isPresent())),
                series.apply(RigidPlate.State::largestPull),
                IntStream.range(0, layout.sites().size())
                        .mapToObj(bolt ->
                                series.apply(state -> state.bolts().get(bolt).force()))
                        .toList());
    }

    public BoltForce forceIn(Site site) {
        return new BoltForce(site.part(), forces.get(site.number() - 1));
    }
}
