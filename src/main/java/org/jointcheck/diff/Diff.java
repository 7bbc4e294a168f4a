package org.jointcheck.diff;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.Revision;
import org.jointcheck.result.Verdict;

/** Compares two revisions of a project. */
public final class Diff {
    private Diff() {}

    public static Revision of(Side before, Side after) {
        Map<String, Standing> left = before.items();
        Map<String, Verdict> added = new LinkedHashMap<>();
        Map<String, ItemChange> changed = new LinkedHashMap<>();
        int unchanged = 0;
        for (Standing item : after.items().values()) {
            Standing old = left.remove(item.id());
            if (old == null) {
                added.put(item.id(), item.verdict());
            } else if (ItemPair.differ(old, item)) {
                changed.put(item.id(), new ItemPair(old, item).change());
            } else {
                unchanged++;
            }
        }
        return new Revision(
                before.files(),
                Stream.of(
                                new Revision.BasisChange("annex", before.annex(), after.annex()),
                                new Revision.BasisChange("rules", before.rulesSha256(), after.rulesSha256()))
                        .filter(change -> !change.before().equalsIgnoreCase(change.after()))
                        .toList(),
                Collections.unmodifiableMap(added),
                List.copyOf(left.keySet()),
                Collections.unmodifiableMap(changed),
                unchanged);
    }
}
