package org.jointcheck.input.frame;

/** How firmly a support or a member's end resists one movement, from least to most. */
public enum Fixity {
    FREE,
    SPRING,
    RIGID;

    public Fixity orFirmer(Fixity other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Fixity orLooser(Fixity other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
