package org.jointcheck.family.pinned;

import org.jointcheck.family.common.AssumedClasses;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code joint-classification}. */
record ClassificationInput(
        @Field(
                value = "Initial rotational stiffness",
                unit = Unit.ROTATIONAL_STIFFNESS,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double SjIni,

        @Field(value = "Moment resistance", unit = Unit.MOMENT, range = Field.Range.NOT_NEGATIVE) @Nullable
        Double MjRd,

        @Field("The beam") @Nullable ProfileInput beam,

        @Field("The column; without one the joint is beam to beam") @Nullable
        ColumnInput column,

        @Field(value = "Span of the beam", unit = Unit.LENGTH) @Nullable
        Double span,

        @Field(Bracing.MEANING + "; if absent, nothing passes that needs it to be braced") @Nullable
        Bracing frame,

        @Field(AssumedClasses.MEANING) @Nullable AssumedClasses assumed) {

    record ColumnInput(
            @Inline ProfileInput profile,

            @Field(value = "Whether the column goes on above the joint", fallback = "within")
            Position position,

            @Field(value = "Storey height", unit = Unit.LENGTH) @Nullable
            Double height) {}
}
