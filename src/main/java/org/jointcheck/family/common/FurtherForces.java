package org.jointcheck.family.common;

import java.util.function.Function;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.unit.Unit;

@Fact("The forces of a member beyond N and V.")
public record FurtherForces(
        @Symbol(value = "shear across the web or plate", unit = Unit.FORCE)
        Series Vy,

        @Symbol(value = "moment in the plane of V", unit = Unit.MOMENT)
        Series M,

        @Symbol(value = "moment in the plane of Vy", unit = Unit.MOMENT)
        Series Mz,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series T) {

    public static <L extends LoadInput> FurtherForces of(LoadCases<L> loads, Function<L, FurtherLoads> further) {
        return new FurtherForces(
                loads.force(load -> further.apply(load).Vy()),
                loads.force(load -> further.apply(load).M()),
                loads.force(load -> further.apply(load).Mz()),
                loads.force(load -> further.apply(load).T()));
    }
}
