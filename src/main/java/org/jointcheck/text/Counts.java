package org.jointcheck.text;

/** A number of things in words. */
public final class Counts {
    private Counts() {}

    /** {@code 1 rule} or {@code 3 rules}, for a noun whose plural ends in s. */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
