package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The I-beam that a joint holds.")
public record Beam(
        @Symbol(value = "depth of the beam", unit = Unit.LENGTH)
        double h,

        @Symbol(value = "width of its flanges", unit = Unit.LENGTH)
        double b,

        @Symbol(value = "thickness of its web", unit = Unit.LENGTH)
        double tw,

        @Symbol(value = "thickness of its flanges", unit = Unit.LENGTH)
        double tf,

        @Symbol(value = "its root radius", unit = Unit.LENGTH)
        double r,

        @Symbol(value = "depth of its web between the root fillets", unit = Unit.LENGTH)
        double db,

        @Symbol(value = "its area", unit = Unit.AREA) double A,

        @Symbol(value = "its shear area at the joint", unit = Unit.AREA)
        double Av,

        @Symbol(value = "its second moment of area", unit = Unit.INERTIA)
        double Iy,

        @Symbol(value = "its plastic modulus", unit = Unit.MODULUS)
        double Wply,

        @Symbol(value = "its yield strength", unit = Unit.STRESS)
        double fyw,

        @Symbol(value = "its ultimate strength", unit = Unit.STRESS)
        double fuw) {}
