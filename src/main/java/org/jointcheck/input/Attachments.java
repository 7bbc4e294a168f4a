package org.jointcheck.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that any item may carry besides its own. */
public record Attachments(
        @Field("What the designer's calculation says") @Nullable
        Claimed claimed,

        @Field("Test results, which only calibrate reads") @Nullable
        Map<String, String> test) {

    /** The designer's figures, to be audited. */
    public record Claimed(
            @Field(value = "The designer's utilisation", range = Field.Range.NOT_NEGATIVE) @Nullable
            Double utilisation,

            @Field(value = "The designer's resistance, in the unit of the result", range = Field.Range.NOT_NEGATIVE)
            @Nullable
            Double resistance,

            @Field("The designer's classes, under the keys of the result") @Nullable
            Map<String, String> classification) {}
}
