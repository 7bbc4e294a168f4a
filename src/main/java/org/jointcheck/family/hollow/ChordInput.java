package org.jointcheck.family.hollow;

import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jspecify.annotations.Nullable;

/** The fields of the chord. */
record ChordInput(
        @Inline TubeInput tube,

        @Field("In a force table: the member on the side that brace 1 leans to") @Nullable
        String memberA,

        @Field("In a force table: the member on the other side") @Nullable
        String memberB) {}
