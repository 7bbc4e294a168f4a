package org.jointcheck.steel;

/** The kind of a bolt hole. */
public enum Hole {
    NORMAL,
    OVERSIZE,
    SHORT_SLOT,
    LONG_SLOT
}
