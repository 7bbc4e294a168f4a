package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The chord of a hollow-section joint.")
public record Chord(
        @Symbol(value = "depth, in the plane of the truss", unit = Unit.LENGTH)
        double h0,

        @Symbol(value = "width", unit = Unit.LENGTH) double b0,

        @Symbol(value = "wall thickness", unit = Unit.LENGTH)
        double t0,

        @Symbol(value = "outer corner radius", unit = Unit.LENGTH)
        double ro0,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy0,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS, field = "chord.fu") @Nullable
        Double fu0,

        @Symbol(value = "the yield strength that names the grade", unit = Unit.STRESS)
        double fyNom0,

        @Symbol("whether it is cold-formed") boolean coldChord,
        @Symbol(value = "area", unit = Unit.AREA) double A0,

        @Symbol(value = "elastic modulus, in plane", unit = Unit.MODULUS)
        double Wel0,

        @Symbol(value = "plastic modulus, in plane", unit = Unit.MODULUS)
        double Wpl0,

        @Symbol(value = "axial force on the side that brace 1 leans to", unit = Unit.FORCE, field = "N0a")
        Series N0a,

        @Symbol(value = "axial force on the other side", unit = Unit.FORCE, field = "N0b")
        Series N0b,

        @Symbol(value = "one axial force for both sides", unit = Unit.FORCE, field = "N0")
        Series N0,

        @Symbol(value = "moment, in plane", unit = Unit.MOMENT)
        Series M0,

        @Symbol(value = "elastic modulus, out of plane", unit = Unit.MODULUS)
        double Wel0op,

        @Symbol(value = "moment, out of plane", unit = Unit.MOMENT)
        Series M0op,

        @Symbol(value = "shear, in plane", unit = Unit.FORCE, field = "V0")
        Series V0,

        @Symbol(value = "shear, out of plane", unit = Unit.FORCE)
        Series V0op,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series T0) {
    static final String PART = "chord";
}
