package org.jointcheck.family;

import org.jointcheck.input.Remarks;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Lengths along a member, which engineers often state in metres. */
public final class Spans {
    /** A shorter length betrays metres, and would pass almost anything. */
    private static final double LEAST = 100;

    private Spans() {}

    /** Makes the item invalid for a length that cannot be meant in mm. One that is absent or 0 is let through. */
    public static void requireMillimetres(@Nullable Double length, String field, Remarks remarks) {
        if (length != null && length > 0 && length < LEAST) {
            remarks.invalid(field, "a length of " + Numbers.exact(length) + " is too small for mm; is it in m?");
        }
    }
}
