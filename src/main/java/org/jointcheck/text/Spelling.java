package org.jointcheck.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MOST_SUGGESTIONS = 3;

    private Spelling() {}

    /** The end of a message: {@code ; did you mean fy0?}, or nothing if no known name is near. */
    public static String hint(String name, Collection<String> known) {
        List<String> nearest = nearest(name, known);
        return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
    }

    private static List<String> nearest(String name, Collection<String> known) {
        var within = new LevenshteinDistance(Math.max(2, Math.min(name.length(), 24) / 3));
        TreeMap<Integer, TreeSet<String>> byDistance = new TreeMap<>();
        for (String candidate : known) {
            int distance = within.apply(fold(name), fold(candidate));
            if (distance >= 0) {
                byDistance.computeIfAbsent(distance, unused -> new TreeSet<>()).add(candidate);
            }
        }
        return byDistance.isEmpty()
                ? List.of()
                : byDistance.firstEntry().getValue().stream()
                        .limit(MOST_SUGGESTIONS)
                        .toList();
    }

    /** Letter case and the characters that look alike are the likeliest slips. */
    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace('o', '0').replace('l', '1');
    }
}
