package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern CLASSED = Pattern.compile("(\\w+): (\\S+)\\.");
    private static final Pattern CLAUSES = Pattern.compile("; ");
    private static final Style ASIDE = Style.NOTE.sized(5.6);

    private final ItemResult item;
    private final Flow flow;
    private final Voice voice;
    private final Set<List<?>> shown = new HashSet<>();
    private final IdentityHashMap<Finding, List<Working>> typeset = new IdentityHashMap<>();
    private final Set<String> explained = new HashSet<>();

    private final Set<MathText> told = new HashSet<>();
    private boolean started;

    /** The rule and the parts of the last decision; the next one of the same goes on under its title. */
    private String lastDecision = "";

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
        // Rules run in the order in which their results are needed; only the limits come last.
        List<Finding> limits = Topic.LIMITS.of(item);
        List<Finding> wanted = item.findings().stream()
                .sorted(Comparator.comparing(limits::contains))
                .filter(finding -> !finding.measure().equals(Measure.NONE))
                .filter(finding -> detail == PdfDetail.FULL || finding.equals(governing) || objectedTo(finding))
                .toList();
        grouped(wanted).forEach(alike -> calculation(alike, true));
    }

    /** The title of one finding, and then its lines, but for the {@code omitted} steps that are farthest from its result. */
    List<Row> rows(Finding finding, int omitted) {
        Alike alike = new Alike(List.of(finding));
        List<Working> lines = new ArrayList<>(Renamings.joined(alike.workings(this::lines)));
        List<Working> steps = Excerpt.byNearness(lines);
        lines.removeAll(steps.subList(Math.max(0, steps.size() - omitted), steps.size()));
        return rows(alike, lines, true);
    }

    int steps(Finding finding) {
        return Excerpt.byNearness(Renamings.joined(lines(finding))).size();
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

    /** A decision, a figure or a harmless limit that works out nothing new is left to its table. */
    private void calculation(Alike alike, boolean judged) {
        Finding finding = alike.finding();
        boolean worksOut = alike.workings(this::lines).stream()
                .anyMatch(line ->
                        line.kind() == Step.Kind.DEFINITION && !isConstant(line) && !shown.contains(gist(line)));
        if (!worksOut && (!judged || (!finding.isBindingCheck() && !objectedTo(finding)))) {
            return;
        }
        if (!started) {
            flow.heading("Calculation");
            flow.hold(unitsNote());
            started = true;
        }
        List<Working> fresh = alike.workings(this::lines).stream()
                .filter(line -> line.kind() != Step.Kind.DEFINITION || shown.add(gist(line)))
                .toList();
        List<Row> rows = rows(alike, Renamings.joined(fresh), judged);
        String decision = judged ? "" : finding.rule().id() + " " + alike.context();
        if (judged || !decision.equals(lastDecision)) {
            flow.hold(Row.of(Content.space(2.5)).padded(0));
            flow.hold(rows.get(0));
        }
        lastDecision = decision;
        rows.subList(1, rows.size()).forEach(flow::add);
        flow.release();
    }

    /** What two lines share that work out the same, though they may name other arguments or cases. */
    private static List<?> gist(Working line) {
        MathText symbol =
                line.symbol() instanceof MathText.Run run ? run.parts().get(0) : line.symbol();
        return line.numbers().isEmpty() && line.formula().isEmpty()
                ? List.of(line.symbol(), line.premises(), line.result())
                : List.of(symbol, line.numbers().isEmpty() ? line.formula() : line.numbers(), line.result());
    }

    private static boolean isConstant(Working line) {
        return line.formula().isEmpty() && line.premises().isEmpty();
    }

    private List<Row> rows(Alike alike, List<Working> lines, boolean judged) {
        Finding finding = alike.finding();
        List<Row> rows = new ArrayList<>(List.of(title(alike)));
        for (Working line : lines) {
            if (line.kind() == Step.Kind.DEFINITION) {
                rows.add(definition(line, finding.rule()));
            } else if (line.kind() == Step.Kind.CONDITION && judged && !told.containsAll(line.premises())) {
                rows.add(row(premises(new Equation(voice.language()), line), Content.NONE));
            }
        }
        if (judged) {
            Equation outcome = new Equation(voice.language());
            // Findings that are alike may differ in the signs of their forces.
            lines.stream()
                    .filter(line -> line.kind() == Step.Kind.COMPARISON)
                    .findFirst()
                    .ifPresent(line -> comparison(outcome, line, finding));
            // A figure on the way to a check is the result of its last line.
            boolean repeats = finding.status() == Status.INFO
                    && rows.size() > 1
                    && lines.stream().noneMatch(line -> line.kind() == Step.Kind.COMPARISON);
            if (!repeats) {
                rows.add(row(verdict(outcome, finding), Badges.status(finding, voice)));
            }
        } else if (!finding.comment().isEmpty()) {
            rows.add(row(decided(finding.comment()), Content.NONE));
        }
        return rows;
    }

    private Text decided(String comment) {
        Matcher classed = CLASSED.matcher(comment);
        return classed.matches()
                ? new Terminology(voice).classed(item, classed.group(1), classed.group(2))
                : flow.said(comment, Style.BODY);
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

    /** A circumstance in words holds for many lines, and so do the conditions of a rule: they are told once. */
    private Equation premises(Equation equation, Working line) {
        List<MathText> premises = line.premises().stream()
                .filter(premise -> told.add(premise)
                        || (line.kind() == Step.Kind.DEFINITION && !(premise instanceof MathText.Sign)))
                .toList();
        if (premises.isEmpty()) {
            return equation;
        }
        String lead = voice.say("Case:");
        return equation.then(
                (line.kind() == Step.Kind.CONDITION ? "" : "  ") + lead + " ",
                MathText.joined(premises, MathText.operator("; ")),
                Style.NOTE);
    }

    /** What the symbol means and where it comes from, the first time. What the rule's own clause says is not repeated. */
    private Text note(Working line, RuleInfo rule) {
        boolean isNew = explained.add(line.meaning() + line.clause());
        String clause = isNew ? voice.language().clause(sources(line.clause(), rule.clause())) : "";
        String meaning = isNew ? voice.say(line.meaning()) : "";
        return Text.of(
                        Stream.of(meaning.replaceFirst("\\.$", ""), clause)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; ")),
                        ASIDE)
                .then(
                        line.unverified() ? " (" + voice.say("unverified") + ")" : "",
                        ASIDE.bold().in(Tone.CAUTION.ink()));
    }

    /** A publication is not named again while it stays the same. */
    private static String sources(String clauses, String ofRule) {
        List<String> sources = new ArrayList<>();
        String last = ofRule;
        for (String source : CLAUSES.splitAsStream(clauses).distinct().toList()) {
            if (!ofRule.contains(source) && !last.contains(source)) {
                String publication = last.replaceFirst("[,;].*", "") + ", ";
                sources.add(
                        source.startsWith(publication)
                                ? source.substring(publication.length()).replaceFirst("^(?=\\d)", "§ ")
                                : source);
                last = source;
            }
        }
        return String.join("; ", sources);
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
