package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("A flange of the beam, as it presses on the support.")
public record BeamFlange(
        @Symbol("top or bottom") String part,
        @Symbol("whether it is the top flange") boolean upper,

        @Symbol("whether it is compressed in the lead sense")
        boolean leads,

        @Symbol(value = "projection of the plate beyond it", unit = Unit.LENGTH)
        double u,

        @Symbol("whether the column has stiffeners in line with it")
        boolean stiffened)
        implements Part {}
