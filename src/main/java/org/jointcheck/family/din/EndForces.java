package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The loads at the end of the beam. A tying load has neither V nor N.")
public record EndForces(
        @Symbol(value = "end shear, downwards", unit = Unit.FORCE)
        Series V,

        @Symbol(value = "axial force", unit = Unit.FORCE) Series N,

        @Symbol(value = "whether the load is a tying force", truth = true)
        Series tying,

        @Symbol(value = "uniform load on the span", unit = Unit.LINE_LOAD)
        Series q,

        @Symbol(value = "point load at midspan", unit = Unit.FORCE)
        Series P,

        @Symbol(value = "span", unit = Unit.LENGTH, field = "span")
        Series span,

        @Symbol(value = "tipping moment as given", unit = Unit.MOMENT)
        Series Mt) {
    static EndForces of(LoadCases<EndLoad> loads, @Nullable Double span, Series tippingMoment) {
        return new EndForces(
                loads.force(load -> load.tying() ? null : load.V()),
                loads.force(load -> load.tying() ? null : load.N()),
                loads.truth(EndLoad::tying),
                loads.force(EndLoad::q),
                loads.force(EndLoad::P),
                loads.optional(load -> load.span() == null ? span : load.span()),
                tippingMoment);
    }

    /** Of a joint that needs no tipping moment. */
    static EndForces of(LoadCases<EndLoad> loads) {
        return of(loads, null, loads.optional(load -> null));
    }
}
