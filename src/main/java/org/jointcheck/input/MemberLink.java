package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/** The fields by which an item takes its loads from a force table, in place of {@code loads}. */
public record MemberLink(
        @Field("The member in the force table; without a node, with its end, as in 12:start") @Nullable
        String member,

        @Field("The node in the force table") @Nullable String node) {}
