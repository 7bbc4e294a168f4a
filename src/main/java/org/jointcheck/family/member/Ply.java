package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The angles or the plate of a gusset connection, as the bolts bear on it.")
public record Ply(
        @Symbol("angles or plate") String part,

        @Symbol(value = "thickness, of both angles together", unit = Unit.LENGTH)
        double T,

        @Symbol(value = "end distance along the force", unit = Unit.LENGTH)
        double eEnd,

        @Symbol(value = "from the bolts to the nearer side edge", unit = Unit.LENGTH)
        double eSide,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS)
        double fu)
        implements Part {}
