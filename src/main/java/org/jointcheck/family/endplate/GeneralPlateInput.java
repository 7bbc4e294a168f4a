package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.input.MemberLink;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code general-end-plate}. The origin is the centre of the plate, with y to the right and z up. */
record GeneralPlateInput(
        @Field("The plate") Plate plate,

        @Field("The largest centred rectangle inside the outline of the member that is welded on")
        Outline profile,

        @Field("Where N acts; at the centre if absent") @Nullable
        Axis axis,

        @Field("The bolts; m, e, m2, e1, lever and leff here hold for each bolt that has none of its own")
        Bolts bolts,

        @Field(value = "Stiffness of what the plate bears on", unit = Unit.BEDDING, fallback = "200")
        double bedding,

        @Field(value = "Number of cells along each side of the bedding", fallback = "10")
        int grid,

        @Inline MemberLink link,

        @Field("Design values, one set for each load combination") @Nullable
        List<Load> loads) {

    record Plate(
            @Field(value = "Height", unit = Unit.LENGTH) double h,
            @Field(value = "Width", unit = Unit.LENGTH) double b,
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,
            @Inline SteelInput steel) {}

    record Outline(
            @Field(value = "Its height", unit = Unit.LENGTH) double h,
            @Field(value = "Its width", unit = Unit.LENGTH) double b) {}

    record Axis(
            @Field(value = "To the right of the centre", unit = Unit.LENGTH, range = Field.Range.ANY, fallback = "0")
            double y,

            @Field(value = "Above the centre", unit = Unit.LENGTH, range = Field.Range.ANY, fallback = "0")
            double z) {}

    record Bolts(
            @Inline BoltInput bolt,

            @Field(value = "Length over which a bolt stretches", unit = Unit.LENGTH, fallback = "50")
            double Lb,

            @Inline Distances usual,
            @Field("Each bolt") List<Place> at) {}

    record Place(
            @Field(value = "To the right of the centre", unit = Unit.LENGTH, range = Field.Range.ANY)
            double y,

            @Field(value = "Above the centre", unit = Unit.LENGTH, range = Field.Range.ANY)
            double z,

            @Field("A label; bolts with no wall between them share it")
            String bay,

            @Inline Distances own) {}

    record Distances(
            @Field(value = "Bolt to the hinge line at the wall that loads it; each bolt needs one", unit = Unit.LENGTH)
            @Nullable
            Double m,

            @Field(value = "Bolt to the free edge opposite that wall; each bolt needs one", unit = Unit.LENGTH)
            @Nullable
            Double e,

            @Field(value = "Bolt to the hinge line at a second wall, at right angles", unit = Unit.LENGTH) @Nullable
            Double m2,

            @Field(value = "Bolt to a free edge at right angles, on the other side", unit = Unit.LENGTH) @Nullable
            Double e1,

            @Field(
                    value = "For a bolt past the end of the wall: its distance to the end of the wall's centre line",
                    unit = Unit.LENGTH)
            @Nullable
            Double lever,

            @Field(value = "A known upper bound of the effective length", unit = Unit.LENGTH) @Nullable
            Double leff) {}

    record Load(
            @Field(LoadInput.NAME) @Nullable String name,

            @FromMember(FromMember.Force.AXIAL)
            @Field(value = "Axial force, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double N,

            @FromMember(value = FromMember.Force.IN_PLANE_MOMENT, sign = FromMember.Sign.HOGGING)
            @Field(value = "Moment; positive if it pulls at z > 0", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double My,

            @Field(value = "Another name for My", unit = Unit.MOMENT, range = Field.Range.ANY) @Nullable
            Double M,

            @FromMember(value = FromMember.Force.OUT_OF_PLANE_MOMENT, sign = FromMember.Sign.OPEN)
            @Field(value = "Moment; positive if it pulls at y > 0", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double Mz,

            @FromMember(value = FromMember.Force.SHEAR, sign = FromMember.Sign.DOWNWARD)
            @Field(value = "Vertical shear", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double V,

            @FromMember(FromMember.Force.OUT_OF_PLANE_SHEAR)
            @Field(value = "Horizontal shear", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double Vy,

            @FromMember(FromMember.Force.TORSION)
            @Field(value = "Torsion; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double T)
            implements LoadInput {}
}
