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

    private final Voice voice;
    private final int labelWidth;
    private final Terminal out;

    private Explainer(Voice voice, Terminal out) {
        this.voice = voice;
        this.labelWidth = voice.say("Assumed").length() + 2;
        this.out = out;
    }

    public static void write(CheckResult result, Terminal out) throws IOException {
        write(result, Voice.ENGLISH, out);
    }

    public static void write(CheckResult result, Voice voice, Terminal out) throws IOException {
        Explainer explainer = new Explainer(voice, out);
        result.items().forEach(item -> explainer.item(item, result.provenance()));
        out.flush();
    }

    private void item(ItemResult item, Provenance provenance) {
        out.line(
                new Span(item.id() + " (" + item.type() + "): ", Ink.BOLD),
                new Span(voice.say(item.verdict().key()), Ink.of(item.verdict())),
                Span.plain(item.governing()
                        .map(finding -> ", "
                                + voice.say("utilisation " + Wording.utilisation(finding) + " by "
                                        + finding.rule().id()))
                        .orElse("")));
        out.line(voice.place(item.location().toString()) + "; " + voice.say("annex " + provenance.annex()) + ". "
                + voice.say("Numbers in formulas are in N and mm."));
        list(
                "Rules",
                Stream.concat(
                                Stream.of(Wording.rules(provenance)),
                                provenance.overlays().stream().map(String::valueOf))
                        .map(voice::say));
        list(
                "Forces",
                item.forceSourcesOf(item.findings()).entrySet().stream()
                        .map(each -> each.getKey() + " (" + voice.place(each.getValue()) + ")"));
        item.basis().caveats().forEach(caveat -> list("Scope", Stream.of(voice.say(caveat))));
        item.errors().forEach(error -> out.indented(INDENT, Span.plain(voice.error(error))));
        item.respellings().forEach(name -> list("Name", Stream.of(name.field() + " = " + voice.say(name.wording()))));
        list("Assumed", item.assumptions().stream().map(voice::assumption));
        list(
                "Classes",
                item.assessment().classification().entrySet().stream()
                        .map(each -> each.getKey() + " = " + voice.value(each.getKey(), each.getValue())));
        list(
                "Values",
                item.assessment().values().entrySet().stream()
                        .map(each -> each.getKey() + " = "
                                + voice.figures(each.getValue()
                                        .unit()
                                        .format(each.getValue().value()))));
        for (Finding decision : item.assessment().decisions()) {
            List<Step> steps = decision.explanation().steps(Notation.PLAIN);
            if (!steps.isEmpty()) {
                heading(decision, new Span("", Ink.PLAIN));
                steps.forEach(this::step);
                sentence(voice.comment(decision));
            }
        }
        for (Finding finding : item.findings()) {
            heading(finding, new Span("[" + voice.say(finding.status().key()) + "] ", Ink.of(finding.status())));
            finding.explanation().steps(Notation.PLAIN).forEach(this::step);
            sentence(voice.message(finding)
                    + (finding.utilisation().isPresent()
                            ? " " + voice.say("Utilisation") + " " + voice.utilisation(finding) + "."
                            : "")
                    + (finding.supersededBy() == null
                            ? ""
                            : " " + voice.say("Superseded by " + finding.supersededBy() + ".")));
        }
        out.line("");
    }

    private void list(String label, Stream<String> entries) {
        String text = entries.collect(Collectors.joining(", "));
        if (!text.isEmpty()) {
            out.hanging(new Span(Terminal.pad(voice.say(label) + " ", labelWidth), Ink.BOLD), Span.plain(text));
        }
    }

    private void heading(Finding finding, Span status) {
        String context = voice.context(finding);

        out.line("");
        out.line(
                status,
                new Span(voice.title(finding.rule()), Ink.BOLD),
                Span.plain(context.isEmpty() ? "" : " (" + context + ")"));
        out.indented(INDENT, new Span(voice.reference(finding.rule()), Ink.FAINT));
    }

    private void step(Step step) {
        if (step.kind() != Step.Kind.DEFINITION) {
            String lead = step.kind() == Step.Kind.CONDITION ? voice.say("applies as") + " " : "";
            out.indented(
                    INDENT,
                    Span.plain(lead
                            + voice.figures(step.formula()
                                    + (step.numbers().equals(step.formula()) ? "" : ": " + step.numbers()))));
            return;
        }
        String sides = Stream.of(step.formula(), step.numbers(), step.result())
                .filter(side -> !side.isEmpty())
                .distinct()
                .collect(Collectors.joining(" = "));
        out.hanging(
                Span.plain(" ".repeat(INDENT) + voice.figures(step.symbol()) + " = "),
                Span.plain(voice.figures(sides
                        + (step.condition().isEmpty() ? "" : " (" + voice.say("as") + " " + step.condition() + ")"))));
    }

    private void sentence(String text) {
        if (!text.isEmpty()) {
            out.hanging(Span.plain(" ".repeat(INDENT) + "→ "), Span.plain(text));
        }
    }
}
