package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.Steel;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The cross-section of a member, and its steel. Angles have no properties but their area.")
public record Section(
        @Symbol("whether it consists of angles") boolean angle,
        @Symbol("whether it is an I section") boolean open,
        @Symbol("whether it is a box or a hollow section") boolean closed,
        @Symbol("whether it is a rolled I section") boolean rolled,
        @Symbol("whether it is a hollow section") boolean tube,
        @Symbol("whether that is hot-finished") boolean hot,
        @Symbol(value = "depth", unit = Unit.LENGTH) double h,
        @Symbol(value = "width", unit = Unit.LENGTH) double b,

        @Symbol(value = "width without the overhang of a box", unit = Unit.LENGTH)
        double bo,

        @Symbol(value = "thickness of a web", unit = Unit.LENGTH)
        double tw,

        @Symbol(value = "thickness of a flange", unit = Unit.LENGTH)
        double tf,

        @Symbol(value = "root radius; the outer corner radius of a hollow section", unit = Unit.LENGTH)
        double r,

        @Symbol(value = "throat of the welds between web and flange", unit = Unit.LENGTH, field = "a") @Nullable
        Double a,

        @Symbol("number of webs") double nw,
        @Symbol(value = "area", unit = Unit.AREA) double A,

        @Symbol(value = "area that bolt holes take", unit = Unit.AREA, field = "Anet") @Nullable
        Double A_holes,

        @Symbol(value = "second moment of area about y", unit = Unit.INERTIA) @Nullable
        Double Iy,

        @Symbol(value = "second moment of area about z", unit = Unit.INERTIA) @Nullable
        Double Iz,

        @Symbol(value = "elastic modulus about y", unit = Unit.MODULUS) @Nullable
        Double Wely,

        @Symbol(value = "elastic modulus about z", unit = Unit.MODULUS) @Nullable
        Double Welz,

        @Symbol(value = "plastic modulus about y", unit = Unit.MODULUS) @Nullable
        Double Wply,

        @Symbol(value = "plastic modulus about z", unit = Unit.MODULUS) @Nullable
        Double Wplz,

        @Symbol(value = "torsion constant", unit = Unit.INERTIA) @Nullable
        Double It,

        @Symbol(value = "warping constant", unit = Unit.WARPING) @Nullable
        Double Iw,

        @Symbol(value = "yield strength", unit = Unit.STRESS)
        double fy,

        @Symbol(value = "ultimate strength", unit = Unit.STRESS, field = "fu") @Nullable
        Double fu,

        @Symbol(value = "the yield strength that names the grade", unit = Unit.STRESS)
        double fyNom) {

    static Section of(Outline outline, SectionProperties properties, @Nullable Double holes, Steel steel) {
        SectionShape shape = outline.shape();
        return new Section(
                false,
                shape.isOpen(),
                shape.isClosed(),
                shape == SectionShape.ROLLED_I,
                shape == SectionShape.RHS,
                outline instanceof Outline.Tube hollow && hollow.forming() == Forming.HOT,
                outline.h(),
                outline.b(),
                outline.bodyWidth(),
                outline.web().t(),
                outline.flange().t(),
                outline.radius(),
                outline.throat(),
                outline.web().count(),
                properties.A(),
                holes,
                properties.Iy(),
                properties.Iz(),
                2 * properties.Iy() / outline.h(),
                2 * properties.Iz() / outline.b(),
                properties.Wply(),
                properties.Wplz(),
                properties.It(),
                properties.Iw(),
                steel.fy(),
                steel.fu(),
                steel.nominalFy());
    }

    static Section of(AngleSet angles, Steel steel) {
        AngleSection angle = angles.section();
        return new Section(
                true,
                false,
                false,
                false,
                false,
                false,
                angle.h(),
                angle.b(),
                angle.b(),
                angle.t(),
                angle.t(),
                angle.r(),
                null,
                0,
                angles.count() * angles.area(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                steel.fy(),
                steel.fu(),
                steel.nominalFy());
    }
}
