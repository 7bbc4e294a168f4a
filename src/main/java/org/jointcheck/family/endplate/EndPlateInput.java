package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.common.AssumedClasses;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.input.MemberLink;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code end-plate}. */
record EndPlateInput(
        @Field("The beam") Member beam,
        @Field("What the plate is bolted to") @Nullable Holder support,
        @Field("The plate on the end of the beam") Plate plate,
        @Field("The bolts, in rows of two") Bolts bolts,

        @Field("The welds of the beam to the plate; a throat that is absent counts as 0 in the geometry") @Nullable
        Welds weld,

        @Field(value = StubBolts.METHOD, fallback = "1") int method,

        @Field(value = "Of the frame; plastic if a hinge forms in the joint", fallback = "elastic")
        Analysis analysis,

        @Field(value = "Span of the beam", unit = Unit.LENGTH) @Nullable
        Double span,

        @Field(Bracing.MEANING + "; if absent, nothing passes that needs it to be braced") @Nullable
        Bracing frame,

        @Field(value = "The steel is open to weather or corrosion", fallback = "false")
        boolean exposed,

        @Field(AssumedClasses.MEANING) @Nullable AssumedClasses assumed,

        @Inline MemberLink link,

        @Field("Design values at the plate, one set for each load combination") @Nullable
        List<Load> loads) {

    enum Analysis {
        ELASTIC,
        PLASTIC
    }

    enum Flanges {
        BOTH,
        TOP,
        BOTTOM
    }

    enum FlangeWeld {
        FILLET,
        BUTT
    }

    record Member(
            @Inline ProfileInput profile,

            @Field("As in a pinned joint; it has no effect here") @Nullable
            Boolean restrained,

            @Field("As in a pinned joint; a notched beam is not covered")
            BeamInput.@Nullable Cut notch) {

        BeamEnd read(Catalogue catalogue, Remarks remarks) {
            return new BeamInput(profile, true, notch).read(catalogue, remarks);
        }
    }

    record Holder(
            @Field(
                    value = "A column flange, or an equal beam and plate; a web is not covered",
                    fallback = "column-flange")
            SupportKind kind,

            @Inline ProfileInput profile,

            @Field(value = "As in a pinned joint; it does not replace the section", unit = Unit.LENGTH) @Nullable
            Double t,

            @Field("Whether the column goes on above the joint; within if absent") @Nullable
            Position position,

            @Field(
                    value = "Top of the plate to the end of the column, at the position top; 0 if absent",
                    unit = Unit.LENGTH,
                    range = Field.Range.NOT_NEGATIVE)
            @Nullable
            Double end,

            @Field(value = "Storey height", unit = Unit.LENGTH) @Nullable
            Double height,

            @Field(
                    value =
                            "Transformation parameter of Table 5.4, from 0 (two balanced moments) to 2; 1 (one beam) if absent",
                    range = Field.Range.NOT_NEGATIVE)
            @Nullable
            Double beta,

            @Field(
                    value = "Largest longitudinal compressive stress at the root of the web; its sign is ignored",
                    unit = Unit.STRESS,
                    range = Field.Range.ANY)
            @Nullable
            Double sigmaCom,

            @Field(
                    "Full-depth pairs in line with the beam flanges, of the column's grade, as wide as the narrower flange")
            @Nullable
            Stiffeners stiffeners) {}

    record Stiffeners(
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,

            @Field(
                    value = "Throat of their welds",
                    unit = Unit.LENGTH,
                    range = Field.Range.NOT_NEGATIVE,
                    fallback = "0")
            double a,

            @Field(value = "The beam flanges that they are in line with", fallback = "both")
            Flanges at) {

        boolean stiffen(boolean topFlange) {
            return at != (topFlange ? Flanges.BOTTOM : Flanges.TOP);
        }
    }

    record Plate(
            @Field(value = "Height", unit = Unit.LENGTH) double h,
            @Field(value = "Width", unit = Unit.LENGTH) double b,
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,

            @Field(
                    value =
                            "Top of the beam to the top of the plate, negative where the plate projects; centred if absent",
                    unit = Unit.LENGTH,
                    range = Field.Range.ANY)
            @Nullable
            Double top,

            @Inline SteelInput steel) {}

    record Bolts(
            @Inline StubBolts kind,
            @Field("Number of rows") int n1,

            @Field(value = "Top of the plate to the first row", unit = Unit.LENGTH)
            double e1,

            @Field(
                    value = "Between the rows: one pitch, or n1 − 1 from the top; required if there are several rows",
                    unit = Unit.LENGTH)
            @Nullable
            List<Double> p1,

            @Field(value = "Gauge", unit = Unit.LENGTH) double p2,

            @Field(value = "Bolts in a row; only 2 are covered", fallback = "2", assumed = false)
            int n2,

            @Field(value = "Bolt to the side edge; it follows from plate.b, and must agree", unit = Unit.LENGTH)
            @Nullable
            Double e2,

            @Field("How many rows carry the moment; those beyond the middle of the beam if absent") @Nullable
            Integer tensionRows) {}

    record Welds(
            @Field(value = "Throat of each fillet at the web", unit = Unit.LENGTH) @Nullable
            Double a,

            @Field(value = "Throat of each fillet at the flanges; a if absent", unit = Unit.LENGTH) @Nullable
            Double af,

            @Field(value = "The welds of the flanges; a butt weld has full penetration", fallback = "fillet")
            FlangeWeld flange) {}

    record Load(
            @Field(LoadInput.NAME) @Nullable String name,

            @FromMember(value = FromMember.Force.IN_PLANE_MOMENT, sign = FromMember.Sign.HOGGING)
            @Field(
                    value = "Moment; positive if the top flange is in tension",
                    unit = Unit.MOMENT,
                    range = Field.Range.ANY)
            @Nullable
            Double M,

            @FromMember(value = FromMember.Force.SHEAR, sign = FromMember.Sign.DOWNWARD)
            @Field(value = "Shear", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double V,

            @FromMember(FromMember.Force.AXIAL)
            @Field(value = "Axial force, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double N,

            @FromMember(FromMember.Force.OUT_OF_PLANE_MOMENT)
            @Field(value = "Moment about the weak axis; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double Mz,

            @FromMember(FromMember.Force.OUT_OF_PLANE_SHEAR)
            @Field(value = "Horizontal shear; it must be stray", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double Vy,

            @FromMember(FromMember.Force.TORSION)
            @Field(value = "Torsion; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double T)
            implements LoadInput {

        double moment() {
            return M == null ? 0 : M;
        }
    }
}
