package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A nominally pinned joint and its plate or cleats.")
public record PinnedJoint(
        @Symbol("whether it is a header plate") boolean header,
        @Symbol("whether it is a fin plate") boolean fin,
        @Symbol("whether it is a pair of cleats") boolean cleats,
        @Symbol("whether it joins two beam ends") boolean splice,

        @Symbol("whether the column ends at the top of the beam")
        boolean atTop,

        @Symbol(value = "height of the plate", unit = Unit.LENGTH)
        double hp,

        @Symbol(value = "thickness of the plate", unit = Unit.LENGTH)
        double tp,

        @Symbol("number of plates on the beam web") double k,

        @Symbol(value = "top of the beam to the plate", unit = Unit.LENGTH)
        double top,

        @Symbol(value = "plate to the underside of the beam", unit = Unit.LENGTH)
        double he,

        @Symbol(value = "yield strength of the plate", unit = Unit.STRESS)
        double fyp,

        @Symbol(value = "ultimate strength of the plate", unit = Unit.STRESS)
        double fup,

        @Symbol(value = "highest yield strength, or grade, of any part", unit = Unit.STRESS)
        double fyMax,

        @Symbol(
                value = "support to the centroid of the bolts on the beam web; 0 for a header plate",
                unit = Unit.LENGTH)
        double z,

        @Symbol(value = "support to the end of the beam", unit = Unit.LENGTH)
        double gap,

        @Symbol(value = "throat of the welds", unit = Unit.LENGTH, field = "weld.a") @Nullable
        Double aw,

        @Symbol(value = "length of the welds", unit = Unit.LENGTH)
        double lw,

        @Symbol(value = "root radius of the cleats", unit = Unit.LENGTH)
        double rCleat,

        @Symbol(value = "moment resistance with the flange in contact", unit = Unit.MOMENT, field = "MjRd") @Nullable
        Double MjGiven,

        @Symbol("whether a standard detail is to vouch for the hinge")
        boolean standardDetail,

        @Symbol(value = "one leg of the cleats, if their section is named", unit = Unit.LENGTH) @Nullable
        Double hCleat,

        @Symbol(value = "their other leg", unit = Unit.LENGTH) @Nullable
        Double bCleat) {}
