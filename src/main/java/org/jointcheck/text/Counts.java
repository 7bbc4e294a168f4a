package org.jointcheck.text;

import java.util.Collection;
import java.util.stream.Collectors;

/** A number of things in words. */
public final class Counts {
    private Counts() {}

    /** Such as {@code A, B and 7 more}: the first of some names. */
    public static String first(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    /** {@code 1 rule} or {@code 3 rules}, for a noun whose plural ends in s. */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
