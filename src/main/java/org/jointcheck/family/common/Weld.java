package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A fillet weld that the joint needs, and the two parts that it joins.")
public record Weld(
        @Symbol("empty, or its field where a joint has several")
        String part,

        @Symbol(value = "throat", unit = Unit.LENGTH, field = "weld.a") @Nullable
        Double a,

        @Symbol(value = "thickness of the thicker part", unit = Unit.LENGTH)
        double tMax,

        @Symbol(value = "ultimate strength of the first part", unit = Unit.STRESS)
        double fu1,

        @Symbol(value = "the yield strength that names its grade", unit = Unit.STRESS)
        double fyNom1,

        @Symbol(value = "ultimate strength of the second part, if known", unit = Unit.STRESS) @Nullable
        Double fu2,

        @Symbol(value = "the yield strength that names its grade", unit = Unit.STRESS) @Nullable
        Double fyNom2,

        @Symbol(value = "thickness of the thinnest welded part that is known", unit = Unit.LENGTH)
        double tThinnest)
        implements Part {

    /** How far a fillet reaches from the face that it is laid on; 0 if its throat is not known. */
    public static double leg(@Nullable Double throat) {
        return throat == null ? 0 : Math.sqrt(2) * throat;
    }

    public static Weld between(
            String part,
            @Nullable Double throat,
            double thickest,
            double thinnest,
            Strength first,
            @Nullable Strength second) {
        return new Weld(
                part,
                throat,
                thickest,
                first.fu(),
                first.nominalFy(),
                second == null ? null : second.fu(),
                second == null ? null : second.nominalFy(),
                thinnest);
    }
}
