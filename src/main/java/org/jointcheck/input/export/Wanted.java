package org.jointcheck.input.export;

import java.util.function.Function;
import java.util.function.Predicate;

/** Which rows of a member's forces are kept. */
public enum Wanted {
    NONE,
    /** Those at its ends, and perhaps a few more. */
    ENDS,
    ALL;

    /** For each member's key: all or none. */
    public static Function<String, Wanted> allOf(Predicate<String> members) {
        return member -> members.test(member) ? ALL : NONE;
    }
}
