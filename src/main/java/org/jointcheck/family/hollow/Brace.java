package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("One brace of a hollow-section joint.")
public record Brace(
        @Symbol("brace1 or brace2") String part,

        @Symbol(value = "depth, in the plane of the truss", unit = Unit.LENGTH)
        double h,

        @Symbol(value = "width", unit = Unit.LENGTH) double b,

        @Symbol(value = "wall thickness", unit = Unit.LENGTH)
        double t,

        @Symbol(value = "outer corner radius", unit = Unit.LENGTH)
        double ro,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS, field = "{part}.fu") @Nullable
        Double fu,

        @Symbol(value = "the yield strength that names the grade", unit = Unit.STRESS)
        double fyNom,

        @Symbol(value = "angle to the chord", unit = Unit.ANGLE)
        double theta,

        @Symbol(value = "area", unit = Unit.AREA) double A,

        @Symbol(value = "plastic modulus, in plane", unit = Unit.MODULUS)
        double Wpl_ip,

        @Symbol(value = "plastic modulus, out of plane", unit = Unit.MODULUS)
        double Wpl_op,

        @Symbol("whether it is butt-welded") boolean butt,

        @Symbol(value = "throat of its fillet weld", unit = Unit.LENGTH, field = "{part}.weld") @Nullable
        Double a,

        @Symbol(value = "axial force", unit = Unit.FORCE) Series N,

        @Symbol(value = "moment, in plane", unit = Unit.MOMENT)
        Series Mip,

        @Symbol(value = "moment, out of plane", unit = Unit.MOMENT)
        Series Mop,

        @Symbol(value = "shear, in plane", unit = Unit.FORCE)
        Series Vip,

        @Symbol(value = "shear, out of plane", unit = Unit.FORCE)
        Series Vop,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series Ti)
        implements Part {

    /** The name of its load field for a force, such as Vip1. */
    public String field(String force) {
        return force + part.substring("brace".length());
    }
}
