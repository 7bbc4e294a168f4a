package org.jointcheck.family.member;

/** The kind of a member's cross-section. */
public enum SectionShape {
    ROLLED_I,
    WELDED_I,
    WELDED_BOX,
    RHS,
    CHS,
    ANGLE;

    boolean isOpen() {
        return this == ROLLED_I || this == WELDED_I;
    }

    boolean isWelded() {
        return this == WELDED_I || this == WELDED_BOX;
    }
}
