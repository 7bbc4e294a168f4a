package org.jointcheck.steel;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The steel of one part, with what its mill certificate says.")
public record Material(
        @Symbol("the part") String part,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS, field = "{part}.fu") @Nullable
        Double fu,

        @Symbol(value = "elongation at failure", unit = Unit.PERCENT, field = "{part}.elongation") @Nullable
        Double elongation,

        @Symbol(value = "strain at the ultimate strength", unit = Unit.PERCENT, field = "{part}.uniformStrain")
        @Nullable
        Double uniformStrain)
        implements Part {}
