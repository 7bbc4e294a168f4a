package org.jointcheck.impact;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Counts;
import org.jspecify.annotations.Nullable;

/** The impact of other rules, for people: changed verdicts first. */
public final class ImpactText {
    private static final String TO = " → ";

    private ImpactText() {}

    /** {@code against} names the other rules. */
    public static void write(List<Impact> projects, String against, Terminal terminal) throws IOException {
        terminal.line(new Span("The active rules" + TO + against, Ink.FAINT));
        for (Impact project : projects) {
            terminal.line("");
            terminal.line(new Span(project.file(), Ink.BOLD));
            project.changed().stream()
                    .sorted(Comparator.comparing(item -> !item.changesVerdict()))
                    .forEach(item -> write(item, terminal));
        }
        terminal.line("");
        terminal.table(projects.stream()
                .map(project -> List.of(
                        Span.plain(project.file()),
                        new Span(
                                Counts.of(project.items(), "item") + ": "
                                        + project.changed().size() + " touched, " + project.changedVerdicts()
                                        + " with another verdict",
                                project.changedVerdicts() > 0 ? Ink.RED : Ink.PLAIN)))
                .toList());
        terminal.flush();
    }

    private static void write(ItemChange item, Terminal terminal) {
        ItemResult before = item.before();
        ItemResult after = item.after();
        terminal.line(
                new Span("  " + after.id() + "  ", Ink.BOLD),
                new Span(
                        change(before.verdict().key(), after.verdict().key()),
                        item.changesVerdict() ? Ink.of(after.verdict()) : Ink.PLAIN),
                Span.plain(", utilisation " + change(Wording.utilisation(before), Wording.utilisation(after))));
        after.errors().forEach(error -> terminal.indented(6, Span.plain(error.toString())));
        item.classes()
                .forEach(key -> terminal.indented(
                        6,
                        Span.plain(key + ": "
                                + change(
                                        before.assessment().classification().getOrDefault(key, "none"),
                                        after.assessment().classification().getOrDefault(key, "none")))));
        for (FindingChange finding : item.findings()) {
            String part = finding.either().part();
            terminal.line(new Span(
                    "      " + finding.either().rule().id() + (part == null ? "" : ", " + part) + ": "
                            + describe(finding.before()) + TO + describe(finding.after()),
                    finding.changesStatus() ? Ink.PLAIN : Ink.FAINT));
        }
    }

    private static String change(String before, String after) {
        return before.equals(after) ? after : before + TO + after;
    }

    private static String describe(@Nullable Finding finding) {
        if (finding == null) {
            return "no finding";
        }
        String figures = finding.figures(Notation.PLAIN);
        return finding.status().key()
                + (finding.supersededBy() == null ? "" : ", superseded")
                + (figures.isEmpty() ? "" : " (" + figures + ")");
    }
}
