package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The least effective length of each side of the fan of yield lines round a bolt.")
public record YieldLines(
        @Symbol("the bolt") String part,

        @Symbol(value = "least length of the fan towards the second wall", unit = Unit.LENGTH)
        double Hwall,

        @Symbol(value = "least length of a fan that nothing bounds", unit = Unit.LENGTH)
        double Hopen)
        implements Part {
    /** {@code fan} takes the two lengths that shape it, whose sum is at most {@code toWall} or {@code open}. */
    public static YieldLines of(String part, Formula fan, double toWall, double open) {
        return new YieldLines(
                part, ConvexMinimum.overTriangle(fan::at, toWall), ConvexMinimum.overTriangle(fan::at, open));
    }
}
