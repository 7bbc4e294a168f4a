package org.jointcheck.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.Rules;
import org.jointcheck.input.DesignFields;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.suggest.Leeway;
import org.jspecify.annotations.Nullable;

/**
 * What the page offers to do with an item.
 *
 * @param waivable each rule that objects to it, and is not waived for this design
 * @param free the fields that a suggestion can vary
 * @param design its fields, those that it takes from another among them; null where they cannot be read
 */
record Handles(
        List<Objection> waivable,
        List<String> free,
        @Nullable ObjectNode design) {

    /** {@code blocks} is whether it keeps the item from passing. */
    record Objection(String rule, String title, String status, String utilisation, boolean blocks) {}

    static Handles of(ItemResult item, Optional<Portrait> portrait, Rules rules, Voice voice) {
        Map<String, Finding> worst = item.findings().stream()
                .filter(finding -> finding.isObjection() && finding.supersededBy() == null)
                .filter(finding -> finding.waiver() == null || finding.waiver().isUnbound())
                .sorted(Comparator.comparing(Finding::verdict)
                        .thenComparing(Finding.BY_SEVERITY)
                        .reversed())
                .collect(Collectors.toMap(
                        finding -> finding.rule().id(),
                        finding -> finding,
                        (first, lesser) -> first,
                        LinkedHashMap::new));
        return new Handles(
                worst.values().stream()
                        .map(finding -> objection(finding, voice))
                        .toList(),
                portrait.filter(any -> item.verdict() != Verdict.INVALID)
                        .map(known -> Leeway.of(known, item, rules.catalogue()))
                        .orElse(List.of()),
                portrait.map(known -> ItemJson.of(DesignFields.of(known.input(), known.shape()), known.shape()))
                        .orElse(null));
    }

    private static Objection objection(Finding finding, Voice voice) {
        return new Objection(
                finding.rule().id(),
                voice.title(finding.rule()),
                finding.status() == Status.PASS
                        ? finding.verdict().key()
                        : finding.status().key(),
                Finding.highest(List.of(finding))
                        .map(Wording::utilisation)
                        .map(voice::figures)
                        .orElse(""),
                finding.verdict() != Verdict.PASS);
    }
}
