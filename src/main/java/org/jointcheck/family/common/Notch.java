package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("Present where the beam is notched: the notches, and the section that they leave, without root fillets.")
public record Notch(
        @Symbol(value = "depth of the top notch", unit = Unit.LENGTH)
        double nt,

        @Symbol(value = "depth of the bottom notch", unit = Unit.LENGTH)
        double nb,

        @Symbol(value = "length of the notch", unit = Unit.LENGTH)
        double ln,

        @Symbol("whether both flanges are notched") boolean twoNotches,

        @Symbol(value = "area of the notched section", unit = Unit.AREA)
        double AN,

        @Symbol(value = "depth of its centroid below the top of the beam", unit = Unit.LENGTH)
        double yN,

        @Symbol(value = "its second moment of area", unit = Unit.INERTIA)
        double IN,

        @Symbol(value = "its smaller elastic modulus", unit = Unit.MODULUS)
        double WN) {}
