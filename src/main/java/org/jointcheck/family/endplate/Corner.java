package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("Where a bolt stands between a web, a free edge, and perhaps a stiffener or flange.")
public record Corner(
        @Symbol("the row or bolt; empty for the whole item") String part,

        @Symbol(value = "bolt to the hinge line at the web", unit = Unit.LENGTH)
        double m,

        @Symbol(value = "bolt to the free edge", unit = Unit.LENGTH)
        double e,

        @Symbol(value = "bolt to the hinge line at the stiffener or flange", unit = Unit.LENGTH, field = "m2") @Nullable
        Double m2)
        implements Part {}
