package org.jointcheck.formula;

/** A formula whose names are resolved. Immutable, so that all threads share it. */
public interface Term {
    /** The value in the frame's load case, in base units; see {@link Values} for truth and absence. */
    double valueIn(Frame frame);

    /** Whether the value differs from load case to load case. */
    boolean perLoad();
}
