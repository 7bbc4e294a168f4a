package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The plate and the bolts of a moment joint.")
public record EndPlate(
        @Symbol(value = "width of the plate", unit = Unit.LENGTH)
        double bp,

        @Symbol(value = "thickness of the plate", unit = Unit.LENGTH)
        double tp,

        @Symbol(value = "yield strength of the plate", unit = Unit.STRESS)
        double fyp,

        @Symbol(value = "ultimate strength of the plate", unit = Unit.STRESS)
        double fup,

        @Symbol(value = "highest yield strength, or grade, of any part", unit = Unit.STRESS)
        double fyMax,

        @Symbol(
                value = "thickness of the column flange or the other plate",
                unit = Unit.LENGTH,
                field = "support.section")
        @Nullable
        Double tOther,

        @Symbol(value = "projection of the plate above the beam", unit = Unit.LENGTH)
        double uTop,

        @Symbol(value = "projection of the plate below the beam", unit = Unit.LENGTH)
        double uBottom,

        @Symbol("whether the beam is notched") boolean notched,
        @Symbol("number of rows") double n1,
        @Symbol("number of bolts in a row") double n2,
        @Symbol("number of rows between the flanges") double innerRows,

        @Symbol("number of rows in the extension that has more")
        double extensionRows,

        @Symbol(value = "top of the plate to the first row", unit = Unit.LENGTH)
        double e1,

        @Symbol(value = "last row to the lower edge of the plate", unit = Unit.LENGTH)
        double e1u,

        @Symbol(value = "least pitch of the rows", unit = Unit.LENGTH) @Nullable
        Double pmin,

        @Symbol(value = "gauge", unit = Unit.LENGTH) double p2,

        @Symbol(value = "face of the top flange to the first row between the flanges", unit = Unit.LENGTH) @Nullable
        Double firstFace,

        @Symbol(value = "diameter of the washer, as given", unit = Unit.LENGTH) @Nullable
        Double dwGiven,

        @Symbol(value = "length over which a bolt stretches, as given", unit = Unit.LENGTH) @Nullable
        Double LbGiven,

        @Symbol("method for mode 1: 1 or 2") double method,

        @Symbol("whether a plastic hinge forms in the joint")
        boolean plastic) {}
