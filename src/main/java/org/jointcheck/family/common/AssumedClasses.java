package org.jointcheck.family.common;

import org.jointcheck.input.Field;
import org.jspecify.annotations.Nullable;

/** The fields that say which classes the frame analysis relied on. */
public record AssumedClasses(
        @Field("Class by stiffness") @Nullable ByStiffness stiffness,
        @Field("Class by strength") @Nullable ByStrength strength) {

    /** The meaning of the field {@code assumed}. */
    public static final String MEANING =
            "The classes that the frame analysis relied on; another class fails, but any joint may be taken as semi-rigid or partial-strength";

    public static final AssumedClasses NONE = new AssumedClasses(null, null);

    /** The classes by stiffness. */
    public enum ByStiffness {
        RIGID,
        SEMI_RIGID,
        PINNED
    }

    /** The classes by strength. */
    public enum ByStrength {
        FULL_STRENGTH,
        PARTIAL_STRENGTH,
        PINNED
    }

    /** As the rules number it; null if none is assumed. */
    public @Nullable Double stiffnessZone() {
        return stiffness == null
                ? null
                : switch (stiffness) {
                    case RIGID -> 1.0;
                    case SEMI_RIGID -> 2.0;
                    case PINNED -> 3.0;
                };
    }

    /** As the rules number it; null if none is assumed. */
    public @Nullable Double strengthZone() {
        return strength == null
                ? null
                : switch (strength) {
                    case FULL_STRENGTH -> 1.0;
                    case PARTIAL_STRENGTH -> 2.0;
                    case PINNED -> 3.0;
                };
    }
}
