package org.jointcheck.diff;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jointcheck.JointCheck;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputItem;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * An item on one side of a comparison.
 *
 * @param fingerprints null for an invalid item, and in a result of release 0.1.0
 * @param obstacles for each rule that keeps it from passing, the best verdict that it allows
 * @param input null if the side is a result, or the item is invalid
 */
record Standing(
        String id,
        String type,
        ItemChange.Outcome outcome,
        @Nullable Fingerprints fingerprints,
        Map<String, Verdict> obstacles,
        Set<Grant> waivers,
        @Nullable Input input) {

    /** A waiver that counts, and the rule that it counts for. */
    record Grant(String rule, String reason, String by) {}

    /** Few items change, so their content is read only when it is asked for. */
    record Input(Supplier<ItemContent> content, List<Assumption> assumptions) {}

    static Standing of(JointCheck checker, InputItem item, ItemResult result) {
        Map<String, Verdict> obstacles = new LinkedHashMap<>();
        Set<Grant> waivers = new LinkedHashSet<>();
        for (Finding finding : result.findings()) {
            note(obstacles, finding.rule().id(), finding.verdict());
            Waiver waiver = finding.waiver();
            if (waiver != null) {
                waivers.add(new Grant(finding.rule().id(), waiver.reason(), waiver.by()));
            }
        }
        return new Standing(
                result.id(),
                result.type(),
                new ItemChange.Outcome(
                        result.verdict(),
                        Finding.highest(result.governing().stream().toList()).orElse(null)),
                result.fingerprints(),
                obstacles,
                waivers,
                result.verdict() == Verdict.INVALID
                        ? null
                        : new Input(checker.content(item, result), result.assumptions()));
    }

    /** Keeps the worst verdict of each rule that is in the way. */
    static void note(Map<String, Verdict> obstacles, String rule, Verdict verdict) {
        if (verdict != Verdict.PASS) {
            obstacles.merge(rule, verdict, BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
    }

    Verdict verdict() {
        return outcome.verdict();
    }
}
