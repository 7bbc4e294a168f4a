package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/** The fields that say what an item is. */
public record Identity(
        @Field("Name of the item, unique in a run") String id,
        @Field("Kind of joint or member") String type,

        @Field("Design basis, for a type that has several") @Nullable
        String code,

        @Field("The id of an item whose fields it takes, where it gives none of its own") @Nullable
        String like) {

    public static final String LIKE = "like";

    /** The type of a joint that is checked elsewhere. */
    public static final String MANUAL = "manual";

    /** Of an item that is like no other. */
    public Identity(String id, String type, @Nullable String code) {
        this(id, type, code, null);
    }
}
