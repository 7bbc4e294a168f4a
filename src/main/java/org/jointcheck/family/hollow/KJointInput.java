package org.jointcheck.family.hollow;

import java.util.List;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code rhs-k}. */
record KJointInput(
        @Inline JointInput joint,
        @Field("The second brace") BraceInput brace2,

        @Field(
                value =
                        "Gap between the toes of the braces; negative for an overlap. Give this, eccentricity or overlap",
                unit = Unit.LENGTH,
                range = Field.Range.ANY)
        @Nullable
        Double gap,

        @Field(
                value = "From the chord's axis to where the brace axes meet, positive away from the braces",
                unit = Unit.LENGTH,
                range = Field.Range.ANY)
        @Nullable
        Double eccentricity,

        @Field(value = "Overlap λov", unit = Unit.PERCENT, range = Field.Range.NOT_NEGATIVE) @Nullable
        Double overlap,

        @Field("Which brace lies on top, 1 or 2; if absent the narrower, then the one with the lower t·fy, then 1")
        @Nullable
        Integer overlapping,

        @Field("The hidden toe of the lower brace is welded to the chord") @Nullable
        Boolean hiddenSeamWelded,

        @Field(value = "M0 already holds the moment from the eccentricity", fallback = "false", assumed = false)
        boolean eccentricityModelled,

        @Field("Design values, one set for each load combination") @Nullable
        List<Load> loads) {

    record Load(
            @Inline Forces first,

            @FromMember(value = FromMember.Force.AXIAL, of = "brace2.member")
            @Field(value = "Axial force in brace 2, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
            double N2,

            @FromMember(value = FromMember.Force.IN_PLANE_MOMENT, of = "brace2.member")
            @Field(value = "In-plane moment in brace 2; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double Mip2,

            @FromMember(value = FromMember.Force.OUT_OF_PLANE_MOMENT, of = "brace2.member")
            @Field(value = "Out-of-plane moment in brace 2; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double Mop2,

            @FromMember(value = FromMember.Force.SHEAR, of = "brace2.member")
            @Field(value = "In-plane shear in brace 2; 0 if absent", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double Vip2,

            @FromMember(value = FromMember.Force.OUT_OF_PLANE_SHEAR, of = "brace2.member")
            @Field(
                    value = "Out-of-plane shear in brace 2; it must be stray",
                    unit = Unit.FORCE,
                    range = Field.Range.ANY)
            @Nullable
            Double Vop2,

            @FromMember(value = FromMember.Force.TORSION, of = "brace2.member")
            @Field(value = "Torsion in brace 2; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
            @Nullable
            Double T2)
            implements LoadInput {
        BraceLoad brace2() {
            return new BraceLoad(N2, Mip2, Mop2, Vip2, Vop2, T2);
        }

        @Override
        public @Nullable String name() {
            return first.name();
        }
    }
}
