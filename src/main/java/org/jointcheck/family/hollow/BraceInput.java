package org.jointcheck.family.hollow;

import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a brace. */
record BraceInput(
        @Inline TubeInput tube,

        @Field(value = "Angle to the chord, up to 90", unit = Unit.ANGLE)
        double theta,

        @Field("The weld of this brace to the chord") @Nullable
        BraceWeld weld,

        @Field("In a force table: the member of this brace") @Nullable
        String member) {

    record BraceWeld(
            @Field(value = "Throat of a fillet weld", unit = Unit.LENGTH) @Nullable
            Double a,

            @Field("A butt weld counts as full-strength; fillet if absent") @Nullable
            Type type) {
        enum Type {
            FILLET,
            BUTT,
            FULL_STRENGTH
        }

        boolean isButt() {
            return type != null && type != Type.FILLET;
        }
    }
}
