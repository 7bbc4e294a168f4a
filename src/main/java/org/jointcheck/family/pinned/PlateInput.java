package org.jointcheck.family.pinned;

import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that a header plate and a fin plate share. */
public record PlateInput(
        @Field(value = "Height", unit = Unit.LENGTH) double h,
        @Field(value = "Thickness", unit = Unit.LENGTH) double t,

        @Field(value = "Width of a header plate; projection of a fin plate from the support", unit = Unit.LENGTH)
        @Nullable
        Double b,

        @Field(
                value = "Top of the beam to the top of the plate; centred and clear of a notch if absent",
                unit = Unit.LENGTH,
                range = Field.Range.ANY)
        @Nullable
        Double top,

        @Inline SteelInput steel) {}
