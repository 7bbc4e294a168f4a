package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Step;
import org.jointcheck.result.Verdict;

/** An item's calculations: each formula, with its numbers put in. A line that came before is recalled by its result. */
final class Workings {
    private static final double NOTE_WIDTH = 146;
    private static final double SYMBOL_WIDTH = 54;
    private static final double FORMULA_WIDTH = Flow.WIDTH - SYMBOL_WIDTH - NOTE_WIDTH;
    private static final double LINE_PADDING = 0.9;

    private final ItemResult item;
    private final PdfDetail detail;
    private final Flow flow;
    private final Set<Step> shown = new HashSet<>();
    private final IdentityHashMap<Finding, List<Step>> printed = new IdentityHashMap<>();
    private boolean started;

    Workings(ItemResult item, PdfDetail detail, Flow flow) {
        this.item = item;
        this.detail = detail;
        this.flow = flow;
    }

    void write() {
        if (detail == PdfDetail.FULL) {
            for (Alike decision : grouped(item.assessment().decisions())) {
                calculation(decision, false);
            }
        }
        Finding governing = item.governing().orElse(null);
        List<Finding> wanted = Stream.of(Topic.CHECKS, Topic.LIMITS, Topic.REMARKS)
                .flatMap(topic -> topic.of(item).stream())
                .filter(finding -> !finding.measure().equals(Measure.NONE))
                .filter(finding -> detail == PdfDetail.FULL || finding.equals(governing) || objectedTo(finding))
                .toList();
        for (Alike alike : grouped(wanted)) {
            calculation(alike, true);
        }
    }

    private static boolean objectedTo(Finding finding) {
        return finding.status() != Status.PASS && finding.verdict() != Verdict.PASS;
    }

    private List<Alike> grouped(List<Finding> findings) {
        return Alike.byCalculation(findings, this::steps);
    }

    private List<Step> steps(Finding finding) {
        return printed.computeIfAbsent(finding, unused -> finding.explanation().steps(Notation.MARKUP));
    }

    /** A decision or a harmless limit that works out nothing new is left to its table. */
    private void calculation(Alike alike, boolean judged) {
        Finding finding = alike.finding();
        List<Step> steps = alike.steps(this::steps);
        boolean worksOut =
                steps.stream().anyMatch(step -> step.kind() == Step.Kind.DEFINITION && !shown.contains(step));
        if (!worksOut && (!judged || (finding.measure() instanceof Measure.Limit && !objectedTo(finding)))) {
            return;
        }
        if (!started) {
            flow.heading("Calculation");
            flow.hold(Row.of(Text.of("Numbers in formulas are in N and mm.", Style.NOTE))
                    .padded(0));
            started = true;
        }
        List<Row> rows = new ArrayList<>(List.of(Row.of(Content.space(4)).padded(0), title(alike)));
        rows.addAll(lines(steps, finding.rule()));
        if (judged) {
            rows.add(outcome(finding));
        } else if (!finding.comment().isEmpty()) {
            rows.add(line("result", Text.of(finding.comment(), Style.STRONG)));
        }
        flow.add(rows);
    }

    private static Row title(Alike alike) {
        RuleInfo rule = alike.finding().rule();
        return Row.of(
                        List.of(0.55 * Flow.WIDTH, 0.45 * Flow.WIDTH),
                        List.of(
                                Text.of(rule.title(), Style.STRONG).then("  " + alike.context(), Style.NOTE),
                                Content.stack(
                                        Badges.citation(rule).right(),
                                        Text.of(rule.id(), Style.NOTE).right())))
                .tinted(Style.SHADE);
    }

    private List<Row> lines(List<Step> steps, RuleInfo rule) {

        List<Step> known = steps.stream().filter(shown::contains).toList();
        List<Step> fresh = steps.stream().filter(step -> !known.contains(step)).toList();
        List<Text> recalled = known.stream()
                .filter(step -> fresh.stream()
                        .anyMatch(user -> (user.formula() + " " + user.condition()).contains(step.symbol())))
                .map(step -> Text.marked(step.symbol() + " = " + step.result(), Style.BODY)
                        .unbroken())
                .toList();
        List<Row> rows = new ArrayList<>();
        if (!recalled.isEmpty()) {
            rows.add(line("from above", Text.joined(recalled, "  ·  ")));
        }
        for (Step step : fresh) {
            rows.add(step.kind() == Step.Kind.DEFINITION ? definition(step, rule) : comparison(step));
            if (step.kind() == Step.Kind.DEFINITION) {
                shown.add(step);
            }
        }
        return rows;
    }

    /** On one line if it fits; else the numbers go below the symbols. */
    private static Row definition(Step step, RuleInfo rule) {
        Text symbol = Text.marked(step.symbol(), Style.BODY);
        boolean fits = symbol.width() <= SYMBOL_WIDTH - 2 * Row.INSET;
        Text lead = fits ? Text.EMPTY : symbol.then(" ", Style.BODY);
        Text formula = lead.thenMarked(
                step.formula().isEmpty() || step.formula().equals(step.symbol()) ? "" : "= " + step.formula() + " ",
                Style.BODY);
        Text numbers = Text.marked(step.numbers().isEmpty() ? "" : "= " + step.numbers() + " ", Style.BODY)
                .then(Text.of("= ", Style.BODY)
                        .then(step.result(), Style.STRONG)
                        .unbroken());
        Text condition = Text.marked(step.condition().isEmpty() ? "" : "   as " + step.condition(), Style.LABEL);
        Text whole = formula.then(numbers).then(condition);
        Content body = step.numbers().isEmpty() || whole.width() <= FORMULA_WIDTH - 2 * Row.INSET
                ? whole
                : Content.stack(formula, numbers.then(condition));
        return row(fits ? symbol : Text.EMPTY, body, note(step, rule));
    }

    /** What the symbol means, and its clause unless that is the rule's. */
    private static Text note(Step step, RuleInfo rule) {
        String clause = step.clause().equals(rule.clause()) ? "" : step.clause();
        Style plain = Style.NOTE.sized(6);
        return Text.of(step.meaning() + (step.meaning().isEmpty() || clause.isEmpty() ? "" : "; "), plain)
                .then(clause, clause.endsWith("(unverified)") ? plain.bold().in(Tone.CAUTION.ink()) : plain);
    }

    private static Row comparison(Step step) {
        Text text = Text.marked(step.formula(), Style.BODY)
                .thenMarked(step.numbers().equals(step.formula()) ? "" : ":   " + step.numbers(), Style.BODY);
        return line(step.kind() == Step.Kind.CONDITION ? "applies as" : "required", text);
    }

    private static Row outcome(Finding finding) {
        Text figures = Text.marked(finding.figures(Notation.MARKUP), Style.STRONG)
                .then(
                        finding.utilisation().isPresent() ? ",  utilisation " + Wording.utilisation(finding) : "",
                        Style.STRONG);
        return row(Text.of("result", Style.LABEL), figures, Badges.status(finding));
    }

    private static Row line(String label, Text text) {
        return row(Text.of(label, Style.LABEL), text, Content.NONE);
    }

    private static Row row(Text lead, Content body, Content note) {
        return Row.of(List.of(SYMBOL_WIDTH, FORMULA_WIDTH, NOTE_WIDTH), List.of(lead.right(), body, note))
                .padded(LINE_PADDING);
    }
}
