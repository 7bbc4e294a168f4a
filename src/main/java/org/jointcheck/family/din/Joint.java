package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A shear connection to DIN 18800-1: its kind, its plate, and what it is fixed to.")
public record Joint(
        @Symbol("whether it is a fin plate") boolean finPlate,
        @Symbol("whether it is a header plate") boolean headerPlate,

        @Symbol("whether it is a seat, whose end plate is then the plate")
        boolean seat,

        @Symbol("partial factor as given") @Nullable Double gammaM_given,

        @Symbol("whether the plates could buckle between the bolts")
        boolean localBuckling,

        @Symbol(value = "height of the plate", unit = Unit.LENGTH)
        double hp,

        @Symbol(value = "its thickness", unit = Unit.LENGTH) double tp,
        @Symbol("number of plates") double k,
        @Symbol(value = "its width", unit = Unit.LENGTH) double bp,

        @Symbol(value = "from the top of the beam to the plate", unit = Unit.LENGTH)
        double top,

        @Symbol(value = "from the plate to the underside of the beam", unit = Unit.LENGTH)
        double he,

        @Symbol(value = "from the support to the end of the beam", unit = Unit.LENGTH)
        double gap,

        @Symbol(value = "from the support to the centroid of the bolts of a fin plate", unit = Unit.LENGTH) @Nullable
        Double z,

        @Symbol("whether the beam is notched") boolean notched,

        @Symbol(value = "throat of the plate's fillet welds", unit = Unit.LENGTH, field = "weld.a") @Nullable
        Double a,

        @Symbol("whether the plate has a butt weld") boolean butt,

        @Symbol(value = "thickness of the support's wall", unit = Unit.LENGTH, field = "support.t") @Nullable
        Double ts,

        @Symbol("whether the joint is a splice") boolean splice,
        @Symbol("whether it sits at the top of a column") boolean atTop,

        @Symbol(value = "shear from the other face of a web, on the same bolts", unit = Unit.FORCE)
        double V_other) {}
