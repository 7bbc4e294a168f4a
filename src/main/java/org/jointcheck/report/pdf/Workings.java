package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.Voice;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Step;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Working;
import org.jointcheck.text.MathText;

/** An item's calculations: each formula, with its numbers put in. What several checks share is derived once, where it is first needed. */
final class Workings {
    private static final double NOTE_WIDTH = 124;
    private static final double FORMULA_WIDTH = Flow.WIDTH - NOTE_WIDTH;
    private static final double LINE_PADDING = 0.4;
    private static final Style ASIDE = Style.NOTE.sized(5.6);

    private final ItemResult item;
    private final Flow flow;
    private final Voice voice;
    private final Set<Working> shown = new HashSet<>();
    private final IdentityHashMap<Finding, List<Working>> typeset = new IdentityHashMap<>();
    private final Set<String> explained = new HashSet<>();
    private final Set<Working> cases = new HashSet<>();
    private boolean started;

    Workings(ItemResult item, Flow flow) {
        this.item = item;
        this.flow = flow;
        this.voice = flow.voice();
    }

    void write(PdfDetail detail) {
        if (detail == PdfDetail.FULL) {
            grouped(item.assessment().decisions()).forEach(decision -> calculation(decision, false));
        }
        Finding governing = item.governing().orElse(null);
        List<Finding> wanted = Stream.of(Topic.CHECKS, Topic.LIMITS, Topic.REMARKS)
                .flatMap(topic -> topic.of(item).stream())
                .filter(finding -> !finding.measure().equals(Measure.NONE))
                .filter(finding -> detail == PdfDetail.FULL || finding.equals(governing) || objectedTo(finding))
                .toList();
        grouped(wanted).forEach(alike -> calculation(alike, true));
    }

    /** The title of one finding, and then its lines. */
    List<Row> rows(Finding finding) {
        return rows(new Alike(List.of(finding)), true);
    }

    Row unitsNote() {
        return Row.of(flow.said("A number without a unit is in N and mm.", Style.NOTE))
                .padded(0);
    }

    private static boolean objectedTo(Finding finding) {
        return finding.status() != Status.PASS && finding.verdict() != Verdict.PASS;
    }

    private List<Alike> grouped(List<Finding> findings) {
        return Alike.byCalculation(findings, this::lines);
    }

    private List<Working> lines(Finding finding) {
        return typeset.computeIfAbsent(finding, unused -> finding.explanation().workings());
    }

    /** A decision or a harmless limit that works out nothing new is left to its table. */
    private void calculation(Alike alike, boolean judged) {
        Finding finding = alike.finding();
        boolean worksOut = alike.workings(this::lines).stream()
                .anyMatch(line -> line.kind() == Step.Kind.DEFINITION && !shown.contains(line));
        if (!worksOut && (!judged || (finding.measure() instanceof Measure.Limit && !objectedTo(finding)))) {
            return;
        }
        if (!started) {
            flow.heading("Calculation");
            flow.hold(unitsNote());
            started = true;
        }
        List<Row> rows = rows(alike, judged);
        flow.hold(Row.of(Content.space(2.5)).padded(0));
        flow.hold(rows.get(0));
        rows.subList(1, rows.size()).forEach(flow::add);
        flow.release();
    }

    private List<Row> rows(Alike alike, boolean judged) {
        Finding finding = alike.finding();
        List<Row> rows = new ArrayList<>(List.of(title(alike)));
        Equation outcome = new Equation(voice.language());
        List<Working> fresh = alike.workings(this::lines).stream()
                .filter(line -> line.kind() != Step.Kind.DEFINITION || !shown.contains(line))
                .toList();
        shown.addAll(fresh);
        for (Working line : Renamings.joined(fresh)) {
            if (line.kind() == Step.Kind.DEFINITION) {
                rows.add(definition(line, finding.rule()));
            } else if (line.kind() == Step.Kind.CONDITION && cases.add(line)) {
                rows.add(row(premises(new Equation(voice.language()), line), Content.NONE));
            } else if (line.kind() == Step.Kind.COMPARISON && judged) {
                comparison(outcome, line, finding);
            }
        }
        if (judged) {
            rows.add(row(verdict(outcome, finding), Badges.status(finding, voice)));
        } else if (!finding.comment().isEmpty()) {
            rows.add(row(flow.said(finding.comment(), Style.STRONG), Content.NONE));
        }
        return rows;
    }

    private Row title(Alike alike) {
        RuleInfo rule = alike.finding().rule();
        Text name = Text.of(voice.title(rule), Style.STRONG).then("  " + voice.context(alike), Style.NOTE);
        double width = Math.min(0.6 * Flow.WIDTH, name.width() + 3 * Row.INSET);
        Text source = Badges.citation(rule, voice).then((rule.clause().isEmpty() ? "" : " · ") + rule.id(), ASIDE);
        return Row.of(List.of(width, Flow.WIDTH - width), List.of(name, source.right()))
                .padded(1.2)
                .tinted(Style.SHADE);
    }

    private Row definition(Working line, RuleInfo rule) {
        MathText result = MathText.number(line.result());
        Equation equation = new Equation(voice.language())
                .then(
                        "",
                        line.formula().isEmpty()
                                ? line.symbol()
                                : MathText.of(line.symbol(), MathText.operator(" = "), line.formula()),
                        Style.BODY)
                .then("= ", line.numbers(), Style.BODY)
                .then("= ", result, Style.STRONG);
        return row(premises(equation, line), note(line, rule));
    }

    private Equation premises(Equation equation, Working line) {
        if (line.premises().isEmpty()) {
            return equation;
        }
        String lead = voice.say("Case:");
        return equation.then(
                (line.kind() == Step.Kind.CONDITION ? "" : "  ") + lead + " ",
                MathText.joined(line.premises(), MathText.operator("; ")),
                Style.NOTE);
    }

    /** What the symbol means, the first time; and its clause unless that is the rule's. */
    private Text note(Working line, RuleInfo rule) {
        String clause =
                rule.clause().contains(line.clause()) ? "" : voice.language().clause(line.clause());
        String meaning = explained.add(line.meaning()) ? voice.say(line.meaning()) : "";
        return Text.of(
                        Stream.of(meaning, clause)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; ")),
                        ASIDE)
                .then(
                        line.unverified() ? " (" + voice.say("unverified") + ")" : "",
                        ASIDE.bold().in(Tone.CAUTION.ink()));
    }

    /** The numbers are put in only where a side is more than a symbol: else the outcome gives the same figures. */
    private void comparison(Equation equation, Working line, Finding finding) {
        boolean isRequired = !finding.measure().actual().isEmpty()
                && !finding.measure().bound().isEmpty();
        boolean calculates =
                !line.numbers().linear().replace("|", "").matches("(−?[\\d.e]+( ?[a-zA-Z°/]+)?( [≤≥<>] |$))*");
        equation.then(isRequired ? voice.say("Required:") + " " : "", line.formula(), Style.BODY)
                .then(isRequired ? "⇔ " : "= ", calculates ? line.numbers() : MathText.none(), Style.BODY);
    }

    private Equation verdict(Equation equation, Finding finding) {
        // These texts are in the report's language already.
        Measure measure = finding.measure();
        String figures = measure instanceof Measure.Limit && !measure.actual().isEmpty()
                ? voice.figures(measure.actual()) + (measure.bound().isEmpty() ? "" : " (" + voice.bound(measure) + ")")
                : voice.figures(finding, Notation.MARKUP);
        return equation.thenAsIs("→ " + figures, Style.STRONG)
                .thenAsIs(
                        finding.utilisation().isPresent()
                                ? "· " + voice.say("utilisation") + " " + voice.utilisation(finding)
                                : "",
                        Style.STRONG);
    }

    private static Row row(Content body, Content note) {
        return Row.of(List.of(FORMULA_WIDTH, NOTE_WIDTH), List.of(body, note)).padded(LINE_PADDING);
    }
}
