package org.jointcheck.family.hollow;

import java.util.List;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jspecify.annotations.Nullable;

/** The fields of {@code rhs-y} and {@code rhs-x}. */
record SingleBraceInput(
        @Inline JointInput joint,

        @Field("Design values, one set for each load combination") @Nullable
        List<Forces> loads) {}
