package org.jointcheck.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Language;

/** The result at a glance: a line an item, the reasons of each that does not pass, the warnings, and the totals. */
public final class TextReport {
    static final int LABEL_WIDTH = 15;
    private static final int MOST_NAMED = 20;

    private record Column(String title, Function<ItemResult, Span> cell) {}

    private final CheckResult result;
    private final ByDetail byDetail;
    private final Terminal out;

    private final Voice voice;

    private TextReport(CheckResult result, Voice voice, Terminal out) {
        this.voice = voice;
        this.result = result;
        this.byDetail = ByDetail.of(result);
        this.out = out;
    }

    public static void write(CheckResult result, Terminal out) throws IOException {
        write(result, Language.ENGLISH, out);
    }

    public static void write(CheckResult result, Language language, Terminal out) throws IOException {
        TextReport report = new TextReport(result, new Voice(language), out);
        ModelText model = new ModelText(report.byDetail, report.voice, out);
        model.overview();
        report.overview();
        report.disputes();
        model.objections(report::details);
        report.byDetail.plain().stream()
                .filter(item -> item.verdict() != Verdict.PASS)
                .forEach(report::reasons);
        report.comparisons();
        report.warnings();
        report.changes();
        report.basis();
        report.totals();
        out.flush();
    }

    /** A column that is empty for every item is left out. */
    private void overview() {
        if (byDetail.plain().isEmpty()) {
            return;
        }
        List<Column> columns = Stream.of(
                        new Column("Item", item -> Span.plain(item.id())),
                        new Column("Verdict", this::verdict),
                        new Column("Util.", item -> Span.plain(voice.utilisation(item))),
                        new Column("Claimed", item -> Span.plain(voice.figures(Wording.claimed(item)))),
                        new Column(
                                "Since",
                                item -> Span.plain(voice.say(RevisionWording.mark(result.since(), item.id())))),
                        new Column(
                                "Reason, or governing check",
                                item -> Span.plain(
                                        item.decisive().map(voice::title).orElse("–"))),
                        new Column(
                                "Load case",
                                item -> Span.plain(
                                        item.decisive().map(Finding::loadCase).orElse(""))),
                        new Column(
                                "Marks",
                                item -> Span.plain(item.decisive()
                                        .map(finding -> voice.marks(Wording.marks(finding.rule())))
                                        .orElse(""))),
                        new Column(
                                "Forces from",
                                item -> Span.plain(item.decisive()
                                        .flatMap(item::forceSource)
                                        .map(voice::place)
                                        .orElse(""))))
                .filter(column -> byDetail.plain().stream()
                        .anyMatch(item -> !column.cell().apply(item).text().isEmpty()))
                .toList();
        List<List<Span>> rows = new ArrayList<>();
        rows.add(columns.stream()
                .map(column -> new Span(voice.say(column.title()), Ink.BOLD))
                .toList());
        byDetail.plain()
                .forEach(item -> rows.add(columns.stream()
                        .map(column -> column.cell().apply(item))
                        .toList()));
        out.table(rows);
    }

    private Span verdict(ItemResult item) {
        String clearance = Wording.clearance(result, item);
        return new Span(
                voice.say(item.verdict().key()) + (clearance.isEmpty() ? "" : " (" + voice.say(clearance) + ")"),
                Ink.of(item.verdict()));
    }

    private void disputes() {
        List<ItemResult> disputed = result.items().stream()
                .filter(item -> !Audit.disputes(item).isEmpty())
                .sorted(ItemResult.WORST_FIRST)
                .toList();
        if (!disputed.isEmpty()) {
            heading("Claims that the check does not bear out");
        }
        for (ItemResult item : disputed) {
            for (Finding dispute : Audit.disputes(item)) {
                out.hanging(label(item.id() + " ", Ink.YELLOW), Span.plain(voice.reason(dispute)));
                waiver(dispute);
            }
        }
    }

    private void reasons(ItemResult item) {
        out.line("");
        out.line(new Span(item.id() + ": ", Ink.BOLD), verdict(item));
        item.errors()
                .forEach(error -> out.hanging(label(voice.say("invalid"), Ink.RED), Span.plain(voice.error(error))));
        Alike.among(item.obstacles().stream()
                        .filter(finding -> finding.status() != Status.PASS)
                        .toList())
                .forEach(this::reason);
        Alike.among(item.findings().stream()
                        .filter(finding -> finding.supersededBy() != null)
                        .toList())
                .forEach(this::reason);
        if (item.verdict() == Verdict.NEEDS_APPROVAL) {
            out.hanging(label(voice.say("proposal"), Ink.YELLOW), Span.plain(Headline.approval(item, voice)));
            item.obstacles().stream()
                    .map(Finding::waiver)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(waiver -> out.indented(LABEL_WIDTH, Span.plain(voice.waiver(waiver))));
        }
    }

    private void reason(Alike alike) {
        Finding finding = alike.finding();
        String context = voice.context(alike);
        String utilisation = finding.utilisation().isPresent()
                ? " " + voice.say("Utilisation") + " " + voice.utilisation(finding) + "."
                : "";
        out.hanging(
                finding.supersededBy() != null
                        ? label(voice.say("superseded"), Ink.FAINT)
                        : label(voice.say(finding.status().key()), Ink.of(finding.status())),
                Span.plain(voice.reason(finding) + utilisation + (context.isEmpty() ? "" : " [" + context + "]")));
        details(finding);
    }

    private void details(Finding finding) {
        out.indented(LABEL_WIDTH, new Span(voice.reference(finding.rule()), Ink.FAINT));
        if (!finding.remedy().isEmpty()) {
            out.indented(LABEL_WIDTH, Span.plain("→ " + voice.say(finding.remedy())));
        }
        waiver(finding);
    }

    private void waiver(Finding finding) {
        if (finding.waiver() != null) {
            out.indented(LABEL_WIDTH, Span.plain(voice.waiver(finding)));
        }
    }

    private void heading(String title) {
        out.line("");
        out.line(new Span(voice.say(title), Ink.BOLD));
    }

    /** What methods that do not bind an item would give; there are such findings only under --compare. */
    private void comparisons() {
        List<List<Span>> rows = new ArrayList<>();
        for (ItemResult item : result.items()) {
            item.findings().stream()
                    .filter(finding -> finding.status() == Status.INFO
                            && finding.utilisation().isPresent())
                    .forEach(finding -> rows.add(Stream.of(
                                    "  " + item.id(),
                                    finding.rule().id(),
                                    voice.context(finding),
                                    voice.figures(finding, Notation.PLAIN),
                                    voice.utilisation(finding),
                                    voice.marks(Wording.marks(finding.rule())))
                            .map(Span::plain)
                            .toList()));
        }
        if (!rows.isEmpty()) {
            heading("For information; these change no verdict");
            out.table(rows);
        }
    }

    private void warnings() {
        Map<String, Finding> byMessage = new LinkedHashMap<>();
        Map<String, Set<String>> concerned = new HashMap<>();
        for (ItemResult item : byDetail.plain()) {
            item.findings().stream()
                    .filter(finding -> finding.status() == Status.WARNING && !Audit.made(finding))
                    .forEach(finding -> {
                        String key = finding.rule().id() + finding.message() + finding.waiver();
                        String context = voice.context(finding);
                        byMessage.putIfAbsent(key, finding);
                        concerned
                                .computeIfAbsent(key, unused -> new LinkedHashSet<>())
                                .add(item.id() + (context.isEmpty() ? "" : " [" + context + "]"));
                    });
        }
        if (!byMessage.isEmpty()) {
            heading("Warnings");
        }
        byMessage.forEach((key, finding) -> {
            out.hanging(
                    label(voice.say("warning"), Ink.YELLOW),
                    Span.plain(voice.language().names(Counts.first(concerned.getOrDefault(key, Set.of()), MOST_NAMED))
                            + ": " + voice.reason(finding)));
            details(finding);
        });
    }

    private void changes() {
        if (result.since() != null) {
            heading("Changes");
            RevisionText.write(result.since(), voice, out);
        }
    }

    private void basis() {
        out.line("");
        voice.caveats(result).forEach(caveat -> factAsIs("Scope", caveat));
        ModelWording.of(result.provenance()).forEach(line -> fact(line.name(), line.value()));
        ForceWording.of(result.provenance(), MOST_NAMED)
                .forEach(line -> factAsIs(line.name(), voice.particular(line).value()));
        Wording.unreadSheets(result.provenance()).forEach(sheets -> factAsIs("Sheets not read", sheets));
        fact("Rules", Wording.rules(result.provenance()));
        result.provenance().overlays().forEach(change -> fact("Overlay", change.toString()));
        result.idleWaivers().forEach(waiver -> fact("Unused", Wording.idle(waiver)));
        RunNotes.of(result).forEach(note -> fact(note.name(), note.value()));
    }

    private void fact(String name, String text) {
        factAsIs(name, voice.say(text));
    }

    private void factAsIs(String name, String text) {
        out.hanging(Span.plain(voice.say(name) + ": "), Span.plain(text));
    }

    private void totals() {
        long cleared = result.items().stream()
                .filter(item -> !Wording.clearance(result, item).isEmpty())
                .count();
        result.errors()
                .forEach(error -> out.line(new Span(voice.say("Not read:") + " " + voice.error(error), Ink.RED)));
        out.line(
                new Span(voice.totals(result), Ink.BOLD),
                Span.plain(" (" + voice.say("annex " + result.provenance().annex()) + ")"
                        + (cleared == 0 ? "" : "; " + voice.say(cleared + " accepted or waived"))
                        + voice.waiverTotals(result)));
    }

    static Span label(String text, Ink ink) {
        return new Span(Terminal.pad("  " + text + (text.endsWith(" ") ? "" : " "), LABEL_WIDTH), ink);
    }
}
