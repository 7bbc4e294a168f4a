package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The frame that the joint is part of.")
public record Framing(
        @Symbol(value = "span of the beam", unit = Unit.LENGTH, field = "span") @Nullable
        Double span,

        @Symbol("whether the frame sways") boolean unbraced,

        @Symbol("whether the joint is a splice that no column takes part in")
        boolean spliced,

        @Symbol("whether the input says if the frame sways") boolean frameGiven) {

    public static Framing of(@Nullable Double span, @Nullable Bracing frame, boolean spliced) {
        return new Framing(span, frame == Bracing.UNBRACED, spliced, frame != null);
    }
}
