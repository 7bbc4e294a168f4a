package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("What is cut from the end of the beam, if anything. Unlike Notch, it is always present.")
public record Cutout(
        @Symbol("whether the beam is notched") boolean notched,

        @Symbol(value = "depth of the top notch, or 0", unit = Unit.LENGTH)
        double cutTop,

        @Symbol(value = "depth of the bottom notch, or 0", unit = Unit.LENGTH)
        double cutBottom,

        @Symbol(value = "area of the notched section", unit = Unit.AREA) @Nullable
        Double Aleft,

        @Symbol(value = "depth of its centroid below the top of the beam", unit = Unit.LENGTH) @Nullable
        Double yLeft,

        @Symbol(value = "its smaller elastic modulus", unit = Unit.MODULUS) @Nullable
        Double Wleft,

        @Symbol(value = "length of the notches, or 0", unit = Unit.LENGTH)
        double cutLength) {
    static Cutout of(BeamEnd beam) {
        return beam.notch()
                .map(notch -> new Cutout(true, notch.nt(), notch.nb(), notch.AN(), notch.yN(), notch.WN(), notch.ln()))
                .orElseGet(() -> new Cutout(false, 0, 0, null, null, null, 0));
    }
}
