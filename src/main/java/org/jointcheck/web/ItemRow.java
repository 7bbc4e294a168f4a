package org.jointcheck.web;

import java.util.List;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Headline;
import org.jointcheck.report.Voice;
import org.jointcheck.report.WaiverWording;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * An item's line in the page's table.
 *
 * @param reason why it does not pass, or else what governs
 * @param marks those of its other findings
 */
record ItemRow(
        String id,
        String type,
        String verdict,
        String clearance,
        @Nullable Gauge utilisation,
        String claimed,
        List<String> disputes,
        List<Markup.Run> reason,
        List<String> marks,
        List<String> staleWaivers,
        List<Fault> errors) {
    /** A utilisation as it is printed, and as a number that is very large where a resistance of 0 fails. */
    record Gauge(String text, double value) {
        static @Nullable Gauge of(Finding finding, Voice voice) {
            boolean exhausted = finding.isBindingCheck() && finding.status() == Status.FAIL;
            return finding.utilisation().isPresent() || exhausted
                    ? new Gauge(
                            voice.utilisation(finding), finding.utilisation().orElse(Double.MAX_VALUE))
                    : null;
        }
    }

    private static String marked(Finding finding, Voice voice) {
        List<String> marks = Wording.marks(finding.rule());
        return voice.title(finding) + (marks.isEmpty() ? "" : " [" + voice.marks(marks) + "]");
    }

    static ItemRow of(CheckResult result, ItemResult item, Voice voice) {
        boolean passes = item.verdict() == Verdict.PASS;
        String reason = passes
                ? Markup.literal(
                        item.governing().map(finding -> marked(finding, voice)).orElse(""))
                : Headline.of(item, Notation.MARKUP, voice);
        return new ItemRow(
                item.id(),
                item.type(),
                item.verdict().key(),
                Wording.clearance(result, item),
                item.governing().map(finding -> Gauge.of(finding, voice)).orElse(null),
                voice.figures(Wording.claimed(item)),
                Audit.disputes(item).stream()
                        .map(Finding::comment)
                        .map(voice::say)
                        .toList(),
                Markup.runs(reason),
                Wording.marks(item).stream()
                        .map(voice::say)
                        .filter(mark -> !reason.contains(mark))
                        .toList(),
                WaiverWording.stale(result.staleWaivers().stream()
                                .filter(stale -> stale.item().equals(item.id()))
                                .toList())
                        .stream()
                        .map(voice::say)
                        .toList(),
                item.errors().stream().map(error -> Fault.of(error, voice)).toList());
    }
}
