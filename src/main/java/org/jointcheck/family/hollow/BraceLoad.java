package org.jointcheck.family.hollow;

import org.jspecify.annotations.Nullable;

/** The forces of one load combination in one brace. */
record BraceLoad(
        double N,
        @Nullable Double Mip,
        @Nullable Double Mop,
        @Nullable Double Vip,
        @Nullable Double Vop,
        @Nullable Double T) {

    boolean hasMoment() {
        return (Mip != null && Mip != 0) || (Mop != null && Mop != 0);
    }
}
