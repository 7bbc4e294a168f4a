package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointcheck.report.ForceWording;
import org.jointcheck.report.Particular;
import org.jointcheck.report.RunNotes;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Waiver;

/** The end of the summary: what was let through, what the result was made with, and how to read it. */
final class Colophon {
    private static final Map<String, String> MEANINGS = Map.of(
            "proposal", "The method comes from a thesis. It is no standard, and using it needs an approval.",
            "recommendation", "The method is published guidance, not a standard.",
            "withdrawn standard", "The standard is no longer in force.",
            "unverified", "The formula has not been compared with a printed text of its source.");

    private final CheckResult result;
    private final PdfDetail detail;
    private final Flow flow;

    Colophon(CheckResult result, PdfDetail detail, Flow flow) {
        this.result = result;
        this.detail = detail;
        this.flow = flow;
    }

    void write() {
        acceptance();
        notices();
        forces();
        provenance();
        notes();
    }

    private void acceptance() {
        Map<Waiver, Set<String>> granted = new LinkedHashMap<>();
        for (ItemResult item : result.items()) {
            item.findings().stream()
                    .map(Finding::waiver)
                    .filter(Objects::nonNull)
                    .forEach(waiver -> granted.computeIfAbsent(waiver, unused -> new LinkedHashSet<>())
                            .add(item.id()));
        }
        if (granted.isEmpty()
                && result.idleWaivers().isEmpty()
                && result.acceptedVerdicts().isEmpty()) {
            return;
        }
        flow.heading("Accepted on record");
        for (Verdict verdict : result.acceptedVerdicts()) {
            line("Verdict", verdict.key() + " is accepted for every item.");
        }
        for (Map.Entry<Waiver, Set<String>> each : granted.entrySet()) {
            flow.labelled(
                    "Waiver",
                    Content.stack(
                            Text.of(Wording.waiver(each.getKey()), Style.BODY),
                            Text.of(each.getKey().rule() + " for " + String.join(", ", each.getValue()), Style.NOTE)));
        }
        for (Waiver waiver : result.idleWaivers()) {
            line("Unused waiver", Wording.idle(waiver));
        }
    }

    private void notices() {
        List<Particular> lines = RunNotes.of(result);
        if (!lines.isEmpty()) {
            flow.heading("To be noted");
        }
        lines.forEach(each -> line(each.name(), each.value()));
    }

    private void provenance() {
        Provenance provenance = result.provenance();
        flow.heading("Provenance");
        flow.labelled("Rules", hashed(Wording.rules(provenance), provenance.rulesSha256()));
        for (Provenance.OverlayChange change : provenance.overlays()) {
            line("Overlay", change.toString());
        }
        for (Provenance.InputFile input : provenance.inputs()) {
            flow.labelled("Input", hashed(input.file(), input.sha256()));
        }
        Wording.unreadSheets(provenance).forEach(sheets -> line("Sheets not read", sheets));
    }

    private void forces() {
        List<Particular> lines = ForceWording.of(result.provenance(), Integer.MAX_VALUE);
        if (!lines.isEmpty()) {
            flow.heading("Loads from force tables");
        }
        lines.forEach(each -> line(each.name(), each.value()));
    }

    private static Content hashed(String name, String sha256) {
        return Content.stack(Text.of(name, Style.BODY), Text.of("SHA-256 " + sha256, Style.NOTE));
    }

    private void notes() {
        List<Text> notes = new ArrayList<>();
        notes.add(Text.of(
                "Tension is positive. Utilisations are rounded up." + extent()
                        + " The judgement remains the responsible engineer's.",
                Style.NOTE));
        result.items().stream()
                .flatMap(item -> item.findings().stream())
                .map(Finding::rule)
                .distinct()
                .flatMap(rule -> Wording.marks(rule).stream())
                .distinct()
                .sorted()
                .forEach(mark ->
                        notes.add(Text.of("[" + mark + "] ", Style.NOTE.bold().in(Tone.CAUTION.ink()))
                                .then(MEANINGS.getOrDefault(mark, ""), Style.NOTE)));
        Wording.caveats(result).forEach(caveat -> notes.add(Text.of(caveat, Style.NOTE)));
        flow.add(Row.of(Content.stack(notes)).padded(4));
    }

    private String extent() {
        return switch (detail) {
            case SUMMARY -> " The calculations are left out.";
            case GOVERNING -> " Only the calculations that govern or do not hold are shown.";
            case FULL -> "";
        };
    }

    private void line(String label, String text) {
        flow.labelled(label, Text.of(text, Style.BODY));
    }
}
