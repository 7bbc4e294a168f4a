package org.jointcheck.result;

import java.util.List;
import java.util.Map;

/**
 * What has changed from one revision of a project to the next.
 *
 * @param earlier the names of the files that the old side was read from
 * @param basis what changed beside the items: the rules, or the annex
 * @param changed by their ids, in the order of the new side; likewise {@code added}, each with its verdict
 * @param unchanged how many items are on both sides, and need no second look
 */
public record Revision(
        List<String> earlier,
        List<BasisChange> basis,
        Map<String, Verdict> added,
        List<String> removed,
        Map<String, ItemChange> changed,
        int unchanged) {

    /** {@code key} is {@code annex}, or {@code rules} for their hash. */
    public record BasisChange(String key, String before, String after) {}

    /** Whether there is something that the checker must not overlook. */
    public boolean needsAttention() {
        return !basis.isEmpty()
                || !removed.isEmpty()
                || added.values().stream().anyMatch(verdict -> verdict != Verdict.PASS)
                || changed.values().stream().anyMatch(ItemChange::needsAttention);
    }
}
