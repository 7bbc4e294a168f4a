package org.jointcheck.input;

import java.util.List;

/**
 * Why the name of a section or a grade is refused.
 *
 * @param hints the neighbours of an unknown size in its series; else empty
 */
public record NameFault(Cause cause, List<String> hints) {
    /** Where several fit, the first counts. */
    public enum Cause {
        /** It has two readings, or lacks a number or a letter. */
        AMBIGUOUS,
        /** It contradicts itself. */
        CONFLICT,
        /** Its series is known, but the field does not take that shape. */
        SHAPE,
        UNKNOWN
    }

    public NameFault {
        hints = List.copyOf(hints);
    }
}
