package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The chord or a brace, for rules that treat them alike.")
public record Tube(
        @Symbol("chord, brace1 or brace2") String part,
        @Symbol("whether it is the chord") boolean chord,

        @Symbol(value = "depth, in the plane of the truss", unit = Unit.LENGTH)
        double h,

        @Symbol(value = "width", unit = Unit.LENGTH) double b,

        @Symbol(value = "wall thickness", unit = Unit.LENGTH)
        double t,

        @Symbol(value = "outer corner radius", unit = Unit.LENGTH)
        double ro,

        @Symbol(value = "inner corner radius", unit = Unit.LENGTH)
        double ri,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol("whether it is cold-formed") boolean cold,

        @Symbol("whether its corners are certified for welding")
        boolean cornerWeldable,

        @Symbol(value = "measured depth", unit = Unit.LENGTH, field = "{part}.measured.h") @Nullable
        Double hMeasured,

        @Symbol(value = "measured width", unit = Unit.LENGTH, field = "{part}.measured.b") @Nullable
        Double bMeasured,

        @Symbol(value = "measured wall thickness", unit = Unit.LENGTH, field = "{part}.measured.t") @Nullable
        Double tMeasured)
        implements Part {}
