package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

@Fact("The thickness of plate that one bolt needs.")
public record Need(
        @Symbol("the bolt") String part,
        @Symbol("its number") int number,

        @Symbol(value = "the thickness under its largest force", unit = Unit.LENGTH)
        double tMost)
        implements Part {
    /** Whether it needs more, or as much and comes first. */
    public boolean outweighs(Need other) {
        return Tolerance.equal(tMost, other.tMost) ? number < other.number : tMost > other.tMost;
    }
}
