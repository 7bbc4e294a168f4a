package org.jointcheck.fact;

/** A fact that a rule concludes, and that the result lists under {@code classification}. */
public interface Classification {
    String key();

    String name();
}
