package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The bolt that bears hardest on one part in each load case, and what lies around its hole.")
public record BearingBolt(
        @Symbol("plate, beam or support") String part,
        @Symbol("whether the bolt bears on the support") boolean inSupport,

        @Symbol(value = "from the centroid of the bolts, into the span", unit = Unit.LENGTH)
        Series xi,

        @Symbol(value = "from the centroid of the bolts, downwards", unit = Unit.LENGTH)
        Series yi,

        @Symbol(
                value = "to the edge that it pushes towards; unlimited if there is none, absent if a hole comes first",
                unit = Unit.LENGTH)
        Series eAhead,

        @Symbol(value = "to the hole that it pushes towards, if there is one", unit = Unit.LENGTH)
        Series pAhead,

        @Symbol(value = "room to one side: to an edge, or half the way to a hole; else unlimited", unit = Unit.LENGTH)
        Series w1,

        @Symbol(value = "room to the other side", unit = Unit.LENGTH)
        Series w2)
        implements Part {}
