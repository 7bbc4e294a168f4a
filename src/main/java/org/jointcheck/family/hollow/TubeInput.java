package org.jointcheck.family.hollow;

import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a chord or a brace. */
record TubeInput(
        @Field("Section name, such as SHS 100x5 or RHS 200x100x8 (h x b x t); or give h, b and t") @Nullable
        String section,

        @Field(value = "Depth, in the plane of the truss", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "Width, across the plane of the truss", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "Wall thickness", unit = Unit.LENGTH) @Nullable
        Double t,

        @Inline SteelInput steel,

        @Field("Cold-formed or hot-finished; cold unless the section name tells") @Nullable
        Forming process,

        @Field(value = "Swaps h and b of a named section", fallback = "false", assumed = false)
        boolean rotated,

        @Field(
                value = "Outer corner radius, in place of the product standard's",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double ro,

        @Field(value = "Elongation at failure, from the mill certificate", unit = Unit.PERCENT) @Nullable
        Double elongation,

        @Field(value = "Strain at the ultimate strength, from the mill certificate", unit = Unit.PERCENT) @Nullable
        Double uniformStrain,

        @Field(
                value = "The certificate or tests allow welding in the cold-formed corners",
                fallback = "false",
                assumed = false)
        boolean cornerWeldable,

        @Field("The dimensions as delivered, to be compared with the tolerances") @Nullable
        Measured measured) {

    record Measured(
            @Field(value = "Measured depth", unit = Unit.LENGTH) @Nullable
            Double h,

            @Field(value = "Measured width", unit = Unit.LENGTH) @Nullable
            Double b,

            @Field(value = "Measured wall thickness", unit = Unit.LENGTH) @Nullable
            Double t) {}

    TubeSize size() {
        return new TubeSize(section, h, b, t, process, rotated);
    }

    boolean isCircular() {
        return section != null && HollowName.isCircular(section);
    }
}
