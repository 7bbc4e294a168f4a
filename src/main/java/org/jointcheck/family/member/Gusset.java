package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("A gusset plate, and the line of bolts in it.")
public record Gusset(
        @Symbol(value = "thickness of the plate", unit = Unit.LENGTH)
        double tp,

        @Symbol(value = "its width at the bolt nearest the weld", unit = Unit.LENGTH)
        double bp,

        @Symbol(value = "its yield strength", unit = Unit.STRESS)
        double fyp,

        @Symbol(value = "its ultimate strength", unit = Unit.STRESS)
        double fup,

        @Symbol(value = "highest yield strength or grade of plate and angles", unit = Unit.STRESS)
        double fyMax,

        @Symbol("whether fy is given or tabulated for both") boolean strengthKnown,
        @Symbol("lines of bolts") double boltLines,

        @Symbol(value = "from the first bolt to the last", unit = Unit.LENGTH)
        double Lj) {}
