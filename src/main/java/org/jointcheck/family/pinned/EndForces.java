package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.LoadCases;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The forces at the end of a pinned beam, and what turns it.")
public record EndForces(
        @Symbol(value = "end shear; 0 beside a tying force", unit = Unit.FORCE)
        Series V,

        @Symbol(value = "axial force, tension positive", unit = Unit.FORCE)
        Series N,

        @Symbol(value = "whether N is an accidental tying force", truth = true)
        Series tying,

        @Symbol(value = "rotation of the beam end, as given", unit = Unit.ROTATION, field = "phi")
        Series phiGiven,

        @Symbol(value = "span", unit = Unit.LENGTH, field = "span")
        Series L,

        @Symbol(value = "whether any load on the span is given", truth = true)
        Series spanLoads,

        @Symbol(value = "uniform load", unit = Unit.LINE_LOAD)
        Series q,

        @Symbol(value = "point load at midspan", unit = Unit.FORCE)
        Series P,

        @Symbol(value = "moment at this end", unit = Unit.MOMENT)
        Series Mnear,

        @Symbol(value = "moment at the far end", unit = Unit.MOMENT)
        Series Mfar,

        @Symbol(value = "peak of a triangular load at this end", unit = Unit.LINE_LOAD)
        Series qNear,

        @Symbol(value = "peak of a triangular load at the far end", unit = Unit.LINE_LOAD)
        Series qFar,

        @Symbol(value = "the shear that is given beside a tying force", unit = Unit.FORCE)
        Series V_tying) {
    static EndForces of(LoadCases<EndLoad> loads, @Nullable Double span) {
        return new EndForces(
                loads.force(EndLoad::shear),
                loads.force(EndLoad::N),
                loads.truth(EndLoad::tying),
                loads.optional(EndLoad::phi),
                loads.optional(load -> load.span() == null ? span : load.span()),
                loads.truth(EndLoad::hasSpanLoads),
                loads.force(EndLoad::q),
                loads.force(EndLoad::P),
                loads.force(EndLoad::Mnear),
                loads.force(EndLoad::Mfar),
                loads.force(EndLoad::qNear),
                loads.force(EndLoad::qFar),
                loads.force(load -> load.tying() ? load.V() : null));
    }
}
