package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BoltInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a group of bolts in rows and vertical lines. */
public record BoltsInput(
        @Inline BoltInput bolt,
        @Field("Number of rows") int n1,

        @Field("Number of vertical lines; 2 in a header plate and 1 on the beam web if absent") @Nullable
        Integer n2,

        @Field(value = "Top of the plate to the first row", unit = Unit.LENGTH)
        double e1,

        @Field(value = "Between the rows; required if there are several", unit = Unit.LENGTH) @Nullable
        Double p1,

        @Field(value = "Outer line to the free vertical edge; may be left to follow from plate.b", unit = Unit.LENGTH)
        @Nullable
        Double e2,

        @Field(value = "Between the lines; in a header plate the gauge across the web", unit = Unit.LENGTH) @Nullable
        Double p2,

        @Field("DIN 18800 only: fitted bolts; false if absent") @Nullable
        Boolean fitted,

        @Field("DIN 18800 only: the holes are punched, not drilled; false if absent") @Nullable
        Boolean punched) {}
