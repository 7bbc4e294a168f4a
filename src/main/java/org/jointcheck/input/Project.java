package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/** Who and what a check is for. */
public record Project(
        @Field("Name of the project") @Nullable String name,
        @Field("Its number") @Nullable String number,
        @Field("The checking engineer") @Nullable String checkedBy,
        @Field("The date that the report shows") @Nullable String date) {
    public static final Project NONE = new Project(null, null, null, null);
}
