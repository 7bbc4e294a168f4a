package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A straight, uniform member: how it is held, and where its forces come from.")
public record Member(
        @Symbol("whether the forces come from a second-order analysis")
        boolean secondOrder,

        @Symbol("whether they come from an analysis with plastic hinges")
        boolean plastic,

        @Symbol("whether it is held against lateral-torsional buckling along its length")
        boolean restrained,

        @Symbol(value = "buckling length about y", unit = Unit.LENGTH, field = "LcrY") @Nullable
        Double LcrY,

        @Symbol(value = "buckling length about z", unit = Unit.LENGTH, field = "LcrZ") @Nullable
        Double LcrZ,

        @Symbol(value = "distance between fork supports", unit = Unit.LENGTH, field = "Llt") @Nullable
        Double Llt,

        @Symbol("lines of bolts in an angle") double boltLines,

        @Symbol("whether fy is given or tabulated for its thickest wall")
        boolean strengthKnown,

        @Symbol("whether the analysis holds its own bow, about both axes and for twist")
        boolean bowImperfections) {}
