package org.jointcheck.family.member;

import java.util.Set;

/** The kind of a member's cross-section. */
enum SectionShape {
    ROLLED_I,
    WELDED_I,
    WELDED_BOX,
    RHS,
    ANGLE;

    /** Whether one of the fields that only some shapes have belongs to this one. */
    boolean takes(String field) {
        Set<String> own = switch (this) {
            case ROLLED_I -> Set.of("tw", "tf", "r");
            case WELDED_I -> Set.of("tw", "tf", "a");
            case WELDED_BOX -> Set.of("tw", "tf", "a", "overhang");
            case RHS -> Set.of("t", "rotated");
            case ANGLE -> Set.of("t", "r", "count", "bolts");
        };
        return own.contains(field);
    }

    boolean isOpen() {
        return this == ROLLED_I || this == WELDED_I;
    }

    boolean isClosed() {
        return this == WELDED_BOX || this == RHS;
    }
}
