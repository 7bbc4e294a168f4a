package org.jointcheck.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Step;

/** One item's whole calculation: each formula in symbols, with its numbers put in, and its result. */
public final class Explainer {
    private static final int INDENT = 4;

    private final Terminal out;

    private Explainer(Terminal out) {
        this.out = out;
    }

    public static void write(CheckResult result, Terminal out) throws IOException {
        Explainer explainer = new Explainer(out);
        result.items().forEach(item -> explainer.item(item, result.provenance()));
        out.flush();
    }

    private void item(ItemResult item, Provenance provenance) {
        out.line(
                new Span(item.id() + " (" + item.type() + "): ", Ink.BOLD),
                new Span(item.verdict().key(), Ink.of(item.verdict())),
                Span.plain(item.governing()
                        .map(finding -> ", utilisation " + Wording.utilisation(finding) + " by "
                                + finding.rule().id())
                        .orElse("")));
        out.line(item.location() + "; annex " + provenance.annex() + ". Numbers in formulas are in N and mm.");
        list(
                "Rules",
                Stream.concat(
                        Stream.of(Wording.rules(provenance)),
                        provenance.overlays().stream().map(String::valueOf)));
        list(
                "Forces",
                Wording.forceSources(item).entrySet().stream()
                        .map(each -> each.getKey() + " (" + each.getValue() + ")"));
        item.basis().caveats().forEach(caveat -> list("Scope", Stream.of(caveat)));
        item.errors().forEach(error -> out.indented(INDENT, Span.plain(error.toString())));
        item.respellings().forEach(name -> list("Name", Stream.of(name.field() + " = " + name.wording())));
        list("Assumed", item.assumptions().stream().map(assumption -> assumption.field() + " = " + assumption.value()));
        list(
                "Classes",
                item.assessment().classification().entrySet().stream()
                        .map(each -> each.getKey() + " = " + each.getValue()));
        list(
                "Values",
                item.assessment().values().entrySet().stream()
                        .map(each -> each.getKey() + " = "
                                + each.getValue().unit().format(each.getValue().value())));
        for (Finding decision : item.assessment().decisions()) {
            List<Step> steps = decision.explanation().steps(Notation.PLAIN);
            if (!steps.isEmpty()) {
                heading(decision, new Span("", Ink.PLAIN));
                steps.forEach(this::step);
                sentence(decision.explanation().remark());
            }
        }
        for (Finding finding : item.findings()) {
            heading(finding, new Span("[" + finding.status().key() + "] ", Ink.of(finding.status())));
            finding.explanation().steps(Notation.PLAIN).forEach(this::step);
            sentence(finding.message()
                    + (finding.utilisation().isPresent() ? " Utilisation " + Wording.utilisation(finding) + "." : "")
                    + (finding.supersededBy() == null ? "" : " Superseded by " + finding.supersededBy() + "."));
        }
        out.line("");
    }

    private void list(String label, Stream<String> entries) {
        String text = entries.collect(Collectors.joining(", "));
        if (!text.isEmpty()) {
            out.hanging(new Span(Terminal.pad(label, 9), Ink.BOLD), Span.plain(text));
        }
    }

    private void heading(Finding finding, Span status) {
        String context = Wording.context(finding);

        out.line("");
        out.line(
                status,
                new Span(finding.rule().title(), Ink.BOLD),
                Span.plain(context.isEmpty() ? "" : " (" + context + ")"));
        out.indented(INDENT, new Span(Wording.reference(finding.rule()), Ink.FAINT));
    }

    private void step(Step step) {
        if (step.kind() != Step.Kind.DEFINITION) {
            String lead = step.kind() == Step.Kind.CONDITION ? "applies as " : "";
            out.indented(
                    INDENT,
                    Span.plain(lead
                            + step.formula()
                            + (step.numbers().equals(step.formula()) ? "" : ":  " + step.numbers())));
            return;
        }
        String sides = Stream.of(step.formula(), step.numbers(), step.result())
                .filter(side -> !side.isEmpty())
                .distinct()
                .collect(Collectors.joining(" = "));
        out.hanging(
                Span.plain(" ".repeat(INDENT) + step.symbol() + " = "),
                Span.plain(sides + (step.condition().isEmpty() ? "" : "  (as " + step.condition() + ")")));
    }

    private void sentence(String text) {
        if (!text.isEmpty()) {
            out.hanging(Span.plain(" ".repeat(INDENT) + "→ "), Span.plain(text));
        }
    }
}
