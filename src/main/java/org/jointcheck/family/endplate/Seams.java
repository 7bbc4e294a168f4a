package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The welds of a beam to its end plate.")
public record Seams(
        @Symbol(value = "throat at the web", unit = Unit.LENGTH, field = "weld.a") @Nullable
        Double a,

        @Symbol(value = "throat at the flanges; 0 for a butt weld", unit = Unit.LENGTH, field = "weld.af") @Nullable
        Double af,

        @Symbol("whether the flanges have butt welds") boolean butt,

        @Symbol(value = "ultimate strength of the plate", unit = Unit.STRESS)
        double fu1,

        @Symbol(value = "the yield strength that names its grade", unit = Unit.STRESS)
        double fyNom1,

        @Symbol(value = "ultimate strength of the beam", unit = Unit.STRESS)
        double fu2,

        @Symbol(value = "the yield strength that names its grade", unit = Unit.STRESS)
        double fyNom2) {}
