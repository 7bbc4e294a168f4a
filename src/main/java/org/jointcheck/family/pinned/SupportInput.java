package org.jointcheck.family.pinned;

import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of what a pinned beam is fixed to. */
public record SupportInput(
        @Field(value = "What the beam is fixed to", fallback = "column-flange")
        SupportKind kind,

        @Inline ProfileInput profile,

        @Field(value = "Thickness of the wall that is bolted or welded to; the section's if absent", unit = Unit.LENGTH)
        @Nullable
        Double t,

        @Field(value = "Whether the column goes on above the joint", fallback = "within")
        Position position,

        @Field(
                value = "Shear from a beam on the other face of a web, on the same bolts",
                unit = Unit.FORCE,
                range = Field.Range.ANY,
                fallback = "0")
        double otherSideV) {}
