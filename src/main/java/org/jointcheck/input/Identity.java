package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/** The fields that say what an item is. */
public record Identity(
        @Field("Name of the item, unique in a run") String id,
        @Field("Kind of joint or member") String type,

        @Field("Design basis, for a type that has several") @Nullable
        String code) {}
