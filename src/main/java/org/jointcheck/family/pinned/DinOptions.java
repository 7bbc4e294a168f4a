package org.jointcheck.family.pinned;

import org.jointcheck.input.Field;
import org.jspecify.annotations.Nullable;

/** The fields of every type that DIN 18800 checks; under EN 1993 they are ignored. */
public record DinOptions(
        @Field("DIN 18800 only: partial factor; 1.1 if absent") @Nullable
        Double gammaM,

        @Field("DIN 18800 only: the plates could buckle between the bolts; false if absent") @Nullable
        Boolean localBuckling) {}
