package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A section that can be pulled: a member, the angles of a gusset connection, or its plate.")
public record Tie(
        @Symbol("empty for a member, else angles or plate") String part,
        @Symbol(value = "gross area", unit = Unit.AREA) double A,

        @Symbol(value = "area that bolt holes take", unit = Unit.AREA) @Nullable
        Double A_holes,

        @Symbol(value = "area by which the free legs of angles are longer than the connected ones", unit = Unit.AREA)
        double A_cut,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS, field = "fu") @Nullable
        Double fu,

        @Symbol("whether the forces come from a second-order analysis")
        boolean secondOrder)
        implements Part {

    /** The plate of a gusset, whose effective area a rule works out. */
    public static Tie ofPlate(double area, double hole, double fy, double fu) {
        return new Tie("plate", area, hole, 0, fy, fu, false);
    }
}
