package org.jointcheck.family.hollow;

import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Field;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The load fields of a joint with one brace, which a K joint has too. */
record Forces(
        @Field(LoadInput.NAME) @Nullable String name,

        @Field(value = "Axial force in brace 1, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
        double N1,

        @Field(value = "Chord force on the side that brace 1 leans to", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double N0a,

        @Field(value = "Chord force on the other side", unit = Unit.FORCE, range = Field.Range.ANY) @Nullable
        Double N0b,

        @Field(
                value = "One chord force, the worse side's, in place of N0a and N0b",
                unit = Unit.FORCE,
                range = Field.Range.ANY)
        @Nullable
        Double N0,

        @Field(value = "In-plane moment in the chord; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double M0,

        @Field(value = "In-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY) @Nullable
        Double Mip1,

        @Field(value = "Out-of-plane moment in brace 1; 0 if absent", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mop1)
        implements LoadInput {}
