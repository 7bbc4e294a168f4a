package org.jointcheck.steel;

/** How a hollow section was made. */
public enum Forming {
    COLD,
    HOT
}
