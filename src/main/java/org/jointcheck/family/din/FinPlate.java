package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("What only a fin plate has.")
public record FinPlate(
        @Symbol(value = "from the support to the nearest line of bolts", unit = Unit.LENGTH)
        double x1,

        @Symbol(value = "from that line to the end of the beam", unit = Unit.LENGTH)
        double e2b,

        @Symbol(value = "from the first row to a top notch", unit = Unit.LENGTH) @Nullable
        Double e1bTop,

        @Symbol(value = "from the last row to a bottom notch", unit = Unit.LENGTH) @Nullable
        Double e1bBottom,

        @Symbol("whether slip must be limited") boolean limitDeformation,

        @Symbol("whether the quality of a butt weld is proven")
        boolean tested) {
    /** {@code alongX} takes N, Ms and a bolt's y; {@code alongY} takes V, Ms and its x. Both give its force on the plate. */
    public BoltSearch search(Bolts bolts, Series shear, Series axial, Series moment, Formula alongX, Formula alongY) {
        return new BoltSearch(
                this,
                bolts,
                shear.loadCount(),
                (load, y) -> alongX.at(axial.at(load), moment.at(load), y),
                (load, x) -> alongY.at(shear.at(load), moment.at(load), x));
    }
}
