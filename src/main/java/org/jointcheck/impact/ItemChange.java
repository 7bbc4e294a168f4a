package org.jointcheck.impact;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jspecify.annotations.Nullable;

/** One item under two rule sets, with the findings that differ, those with another status first. */
public record ItemChange(ItemResult before, ItemResult after, List<FindingChange> findings) {

    /** A rule may speak more than once of one part. */
    private record Key(String rule, @Nullable String part, int ordinal) {}

    static ItemChange of(ItemResult before, ItemResult after) {
        Map<Key, Finding> earlier = byKey(before);
        Map<Key, Finding> later = byKey(after);
        return new ItemChange(
                before,
                after,
                Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                        .distinct()
                        .map(key -> new FindingChange(earlier.get(key), later.get(key)))
                        .filter(FindingChange::differs)
                        .sorted(Comparator.comparing(change -> !change.changesStatus()))
                        .toList());
    }

    private static Map<Key, Finding> byKey(ItemResult item) {
        Map<Key, Finding> findings = new LinkedHashMap<>();
        for (Finding finding : item.findings()) {
            int ordinal = 0;
            while (findings.putIfAbsent(new Key(finding.rule().id(), finding.part(), ordinal), finding) != null) {
                ordinal++;
            }
        }
        return findings;
    }

    public boolean changesVerdict() {
        return before.verdict() != after.verdict();
    }

    /** The keys of the classes that differ. */
    public List<String> classes() {
        Map<String, String> earlier = before.assessment().classification();
        Map<String, String> later = after.assessment().classification();
        return Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(earlier.get(key), later.get(key)))
                .toList();
    }

    boolean differs() {
        return changesVerdict() || !findings.isEmpty() || !classes().isEmpty();
    }
}
