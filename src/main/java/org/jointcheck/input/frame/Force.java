package org.jointcheck.input.frame;

import java.util.List;

/**
 * A section force in the neutral axes: x runs from a member's start to its end, z lies along the web, and y = z × x. N is
 * positive in tension, My where the −z side is in tension; Vz = dMy/dx and Vy = dMz/dx.
 */
public enum Force {
    N("N"),
    VY("Vy"),
    VZ("Vz"),
    MX("Mx"),
    MY("My"),
    MZ("Mz");

    public static final List<Force> ALL = List.of(values());

    private final String symbol;

    Force(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isMoment() {
        return this == MX || this == MY || this == MZ;
    }
}
