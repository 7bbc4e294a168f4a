package org.jointcheck.family.hollow;

import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The load fields of a joint with one brace, which a K joint has too. */
record Forces(
        @Field(LoadInput.NAME) @Nullable String name,

        @FromMember(value = FromMember.Force.AXIAL, of = "brace1.member")
        @Field(value = "Axial force in brace 1, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
        double N1,

        @FromMember(value = FromMember.Force.AXIAL, of = "chord.memberA")
        @Field(value = "Chord force on the side that brace 1 leans to", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double N0a,

        @FromMember(value = FromMember.Force.AXIAL, of = "chord.memberB")
        @Field(value = "Chord force on the other side", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double N0b,

        @Field(
                value = "One chord force, the worse side's, in place of N0a and N0b",
                unit = Unit.FORCE,
                range = Field.Range.ANY)
        @Nullable
        Double N0,

        @FromMember(
                value = FromMember.Force.IN_PLANE_MOMENT,
                of = {"chord.memberA", "chord.memberB"})
        @Field(value = "In-plane moment in the chord; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double M0,

        @FromMember(
                value = FromMember.Force.OUT_OF_PLANE_MOMENT,
                of = {"chord.memberA", "chord.memberB"})
        @Field(value = "Out-of-plane moment in the chord; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double M0op,

        @FromMember(
                value = FromMember.Force.SHEAR,
                of = {"chord.memberA", "chord.memberB"})
        @Field(
                value = "In-plane shear in the chord; all that the braces bring if absent",
                unit = Unit.FORCE,
                range = Field.Range.ANY)
        @Nullable
        Double V0,

        @FromMember(
                value = FromMember.Force.OUT_OF_PLANE_SHEAR,
                of = {"chord.memberA", "chord.memberB"})
        @Field(value = "Out-of-plane shear in the chord; it must be stray", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double V0op,

        @FromMember(
                value = FromMember.Force.TORSION,
                of = {"chord.memberA", "chord.memberB"})
        @Field(value = "Torsion in the chord; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double T0,

        @FromMember(value = FromMember.Force.IN_PLANE_MOMENT, of = "brace1.member")
        @Field(value = "In-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mip1,

        @FromMember(value = FromMember.Force.OUT_OF_PLANE_MOMENT, of = "brace1.member")
        @Field(value = "Out-of-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mop1,

        @FromMember(value = FromMember.Force.SHEAR, of = "brace1.member")
        @Field(value = "In-plane shear in brace 1; 0 if absent", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double Vip1,

        @FromMember(value = FromMember.Force.OUT_OF_PLANE_SHEAR, of = "brace1.member")
        @Field(value = "Out-of-plane shear in brace 1; it must be stray", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double Vop1,

        @FromMember(value = FromMember.Force.TORSION, of = "brace1.member")
        @Field(value = "Torsion in brace 1; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double T1)
        implements LoadInput {

    BraceLoad brace1() {
        return new BraceLoad(N1, Mip1, Mop1, Vip1, Vop1, T1);
    }
}
