package org.jointcheck.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** The result at a glance: a line an item, the reasons of each that does not pass, the warnings, and the totals. */
public final class TextReport {
    private static final int LABEL_WIDTH = 15;
    private static final int MOST_NAMED_ITEMS = 20;

    private final Terminal out;

    private TextReport(Terminal out) {
        this.out = out;
    }

    public static void write(CheckResult result, Terminal out) throws IOException {
        TextReport report = new TextReport(out);
        report.overview(result.items());
        result.items().stream().filter(item -> item.verdict() != Verdict.PASS).forEach(report::reasons);
        report.comparisons(result.items());
        report.warnings(result.items());
        report.totals(result);
        out.flush();
    }

    private void overview(List<ItemResult> items) {
        List<List<Span>> rows = new ArrayList<>();
        rows.add(Stream.of("Item", "Verdict", "Util.", "Governing check", "Load case")
                .map(title -> new Span(title, Ink.BOLD))
                .toList());
        for (ItemResult item : items) {
            Optional<Finding> governing = item.governing();
            rows.add(List.of(
                    Span.plain(item.id()),
                    new Span(item.verdict().key(), Ink.of(item.verdict())),
                    Span.plain(Wording.utilisation(item)),
                    Span.plain(governing
                            .map(finding -> finding.rule().title()
                                    + (finding.part() == null ? "" : " (" + finding.part() + ")"))
                            .orElse("–")),
                    Span.plain(governing.map(Finding::loadCase).orElse(""))));
        }
        out.table(rows);
    }

    private void reasons(ItemResult item) {
        out.line("");
        out.line(new Span(item.id() + ": ", Ink.BOLD), new Span(item.verdict().key(), Ink.of(item.verdict())));
        item.errors().forEach(error -> out.hanging(label("invalid", Ink.RED), Span.plain(error.toString())));
        grouped(item.obstacles().stream()
                        .filter(finding -> finding.status() != Status.PASS)
                        .toList())
                .forEach(this::reason);
        List<Finding> superseded = item.findings().stream()
                .filter(finding -> finding.supersededBy() != null)
                .toList();
        grouped(superseded).forEach(this::reason);
        List<String> proposals = item.obstacles().stream()
                .filter(finding -> finding.status() == Status.PASS)
                .map(finding -> finding.rule().clause())
                .distinct()
                .sorted()
                .toList();
        if (item.verdict() == Verdict.NEEDS_APPROVAL) {
            out.hanging(
                    label("proposal", Ink.YELLOW),
                    Span.plain("Every check holds, but only by a method that is no standard: "
                            + String.join("; ", proposals) + ". Using it needs an approval."));
        }
    }

    /** Findings that differ only in their part, such as those of two equal braces, are told once. */
    private static Collection<List<Finding>> grouped(List<Finding> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> Arrays.asList(finding.rule().id(), finding.loadCase(), finding.message()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private void reason(List<Finding> alike) {
        Finding finding = alike.get(0);
        String context = Stream.concat(alike.stream().map(Finding::part), Stream.of(finding.loadCase()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        boolean superseded = finding.supersededBy() != null;
        String utilisation =
                finding.utilisation().isPresent() ? " Utilisation " + Wording.utilisation(finding) + "." : "";
        out.hanging(
                superseded
                        ? label("superseded", Ink.FAINT)
                        : label(finding.status().key(), Ink.of(finding.status())),
                Span.plain(finding.reason() + utilisation + (context.isEmpty() ? "" : " [" + context + "]")));
        details(finding);
    }

    private void details(Finding finding) {
        String citation = Wording.citation(finding.rule());
        out.indented(
                LABEL_WIDTH,
                new Span(
                        (citation.isEmpty() ? "" : citation + " · ")
                                + finding.rule().id(),
                        Ink.FAINT));
        if (!finding.remedy().isEmpty()) {
            out.indented(LABEL_WIDTH, Span.plain("→ " + finding.remedy()));
        }
    }

    /** What methods that do not bind an item would give; there are such findings only under --compare. */
    private void comparisons(List<ItemResult> items) {
        List<List<Span>> rows = new ArrayList<>();
        for (ItemResult item : items) {
            item.findings().stream()
                    .filter(finding -> finding.status() == Status.INFO
                            && finding.utilisation().isPresent())
                    .forEach(finding -> rows.add(Stream.of(
                                    "  " + item.id(),
                                    finding.rule().id(),
                                    Wording.context(finding),
                                    finding.measure().describe(""),
                                    Wording.utilisation(finding),
                                    String.join(", ", Wording.marks(finding.rule())))
                            .map(Span::plain)
                            .toList()));
        }
        if (!rows.isEmpty()) {
            out.line("");
            out.line(new Span("For information; these change no verdict", Ink.BOLD));
            out.table(rows);
        }
    }

    private void warnings(List<ItemResult> items) {
        Map<String, Finding> byMessage = new LinkedHashMap<>();
        Map<String, Set<String>> concerned = new HashMap<>();
        for (ItemResult item : items) {
            item.findings().stream()
                    .filter(finding -> finding.status() == Status.WARNING)
                    .forEach(finding -> {
                        String key = finding.rule().id() + finding.message();
                        String context = Wording.context(finding);
                        byMessage.putIfAbsent(key, finding);
                        concerned
                                .computeIfAbsent(key, unused -> new LinkedHashSet<>())
                                .add(item.id() + (context.isEmpty() ? "" : " [" + context + "]"));
                    });
        }
        if (!byMessage.isEmpty()) {
            out.line("");
            out.line(new Span("Warnings", Ink.BOLD));
        }
        byMessage.forEach((key, finding) -> {
            out.hanging(
                    label("warning", Ink.YELLOW),
                    Span.plain(named(concerned.getOrDefault(key, Set.of())) + ": " + finding.reason()));
            details(finding);
        });
    }

    private static String named(Set<String> items) {
        String first = items.stream().limit(MOST_NAMED_ITEMS).collect(Collectors.joining(", "));
        return items.size() > MOST_NAMED_ITEMS ? first + " and " + (items.size() - MOST_NAMED_ITEMS) + " more" : first;
    }

    private void totals(CheckResult result) {
        out.line("");
        result.errors().forEach(error -> out.line(new Span("Not read: " + error, Ink.RED)));
        out.line(
                new Span(Wording.totals(result), Ink.BOLD),
                Span.plain(" (annex " + result.provenance().annex() + ")"));
    }

    private static Span label(String text, Ink ink) {
        return new Span(Terminal.pad("  " + text, LABEL_WIDTH), ink);
    }
}
