package org.jointcheck.family.hollow;

import static org.jointcheck.input.FromMember.Force.AXIAL;
import static org.jointcheck.input.FromMember.Force.IN_PLANE_MOMENT;
import static org.jointcheck.input.FromMember.Force.OUT_OF_PLANE_MOMENT;

import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The load fields of a joint with one brace, which a K joint has too. */
record Forces(
        @Field(LoadInput.NAME) @Nullable String name,

        @FromMember(value = AXIAL, of = "brace1.member")
        @Field(value = "Axial force in brace 1, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
        double N1,

        @FromMember(value = AXIAL, of = "chord.memberA")
        @Field(value = "Chord force on the side that brace 1 leans to", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double N0a,

        @FromMember(value = AXIAL, of = "chord.memberB")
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
                value = IN_PLANE_MOMENT,
                of = {"chord.memberA", "chord.memberB"})
        @Field(value = "In-plane moment in the chord; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double M0,

        @FromMember(value = IN_PLANE_MOMENT, of = "brace1.member")
        @Field(value = "In-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mip1,

        @FromMember(value = OUT_OF_PLANE_MOMENT, of = "brace1.member")
        @Field(value = "Out-of-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mop1)
        implements LoadInput {}
