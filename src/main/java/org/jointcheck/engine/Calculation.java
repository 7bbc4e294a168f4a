package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.Frame;
import org.jointcheck.formula.Notation;
import org.jointcheck.formula.Printer;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Template;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Explanation;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;

/** The explanation of a finding: the formulas of its rule and the numbers that they gave, printed on demand. */
record Calculation(
        Frame frame,
        List<Quantity> lines,
        List<Draft.Where> conditions,
        Question question,
        String opening,
        List<Template> sentences,
        List<String> missingFields)
        implements Explanation {
    private static final Pattern NO_CALCULATION = Pattern.compile("−?[\\d.e]+°?");

    /** A finding of a rule with further sentences, which hold no symbols. */
    static Finding adding(List<Template> notes, Finding finding) {
        Calculation old = (Calculation) finding.explanation();
        List<Template> sentences =
                Stream.concat(old.sentences.stream(), notes.stream()).toList();
        return new Finding(
                finding.rule(),
                finding.status(),
                finding.part(),
                finding.loadCase(),
                finding.measure(),
                new Calculation(
                        old.frame, old.lines, old.conditions, old.question, old.opening, sentences, old.missingFields),
                finding.supersededBy());
    }

    @Override
    public boolean isLike(Explanation other) {
        return other instanceof Calculation twin
                && frame.isLike(twin.frame)
                && question.equals(twin.question)
                && lines.equals(twin.lines)
                && conditions.equals(twin.conditions)
                && opening.equals(twin.opening)
                && sentences.equals(twin.sentences)
                && missingFields.equals(twin.missingFields);
    }

    @Override
    public int likenessHash() {
        return frame.likenessHash();
    }

    @Override
    public String remark() {
        if (sentences.isEmpty()) {
            return opening;
        }
        return (opening + " "
                        + sentences.stream()
                                .map(sentence -> sentence.fill(frame))
                                .collect(Collectors.joining(" ")))
                .strip();
    }

    @Override
    public String subject(Notation notation) {
        if (question.terms().isEmpty()) {
            return "";
        }
        return notation == Notation.MARKUP
                ? new TypesetCalculation(frame, question, List.of()).subject()
                : Printer.symbols(notation, frame).print(question.terms().get(0));
    }

    @Override
    public List<Working> workings() {
        return new TypesetCalculation(
                        frame,
                        question,
                        conditions.stream().map(Draft.Where::condition).toList())
                .lines();
    }

    @Override
    public Map<String, Double> annexValues() {
        return frame.annexValues();
    }

    @Override
    public String formula() {
        Printer printer = Printer.symbols(Notation.PLAIN, frame);
        if (lines.isEmpty()) {
            return comparison(printer).orElse("");
        }
        StringJoiner formula = new StringJoiner("; ");
        lines.forEach(line -> formula.add(printer.name(line) + " = " + printer.formula(line)));
        comparison(printer).ifPresent(formula::add);
        return formula.toString();
    }

    @Override
    public Map<String, Double> values() {
        List<Quantity> steps = frame.steps();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Quantity step : steps) {
            double value = step.unit().fromBase(step.valueIn(frame));
            if (Double.isFinite(value)
                    && Printer.isNumber(step)
                    && (!Printer.isPlainNumber(step) || lines.contains(step))) {
                values.put(key(step, steps), value + 0.0);
            }
        }
        return values;
    }

    /** The bare name, unless a formula was used with several arguments or for several facts. */
    private String key(Quantity step, List<Quantity> steps) {
        for (Quantity other : frame.namesakesOf(step)) {
            if (steps.contains(other) && !lines.contains(step)) {
                return Printer.general(Notation.PLAIN).name(step);
            }
        }
        return step.name();
    }

    @Override
    public List<Step> steps(Notation notation) {
        Printer symbols = Printer.symbols(notation, frame);
        Printer numbers = Printer.numbers(notation, frame);
        List<Step> steps = new ArrayList<>();
        for (Quantity step : frame.steps()) {
            if (!Values.isAbsent(step.valueIn(frame)) && !Printer.isPlainNumber(step)) {
                steps.add(definition(step, symbols, numbers));
            }
        }
        if (!conditions.isEmpty()) {
            steps.add(applicability(symbols, numbers));
        }
        comparison(symbols)
                .ifPresent(formula -> steps.add(new Step(
                        Step.Kind.COMPARISON, "", formula, comparison(numbers).orElseThrow(), "", "", "", "")));
        return steps;
    }

    /** All the conditions on one line. Only those that compare figures are repeated with their numbers. */
    private Step applicability(Printer symbols, Printer numbers) {
        List<String> reasons = reasons(symbols);
        List<String> putIn = reasons(numbers).stream()
                .filter(reason -> !reasons.contains(reason))
                .toList();
        String formula = String.join(" and ", reasons);
        return new Step(
                Step.Kind.CONDITION,
                "",
                formula,
                putIn.isEmpty() ? formula : String.join(" and ", putIn),
                "",
                "",
                "",
                "");
    }

    private List<String> reasons(Printer printer) {
        return conditions.stream()
                .flatMap(where -> printer.reasons(where.condition()).stream())
                .toList();
    }

    private Step definition(Quantity step, Printer symbols, Printer numbers) {
        String formula = symbols.formula(step);
        String putIn = numbers.formula(step);
        String result = Printer.result(step, frame);
        boolean addsNothing =
                putIn.equals(formula) || NO_CALCULATION.matcher(putIn).matches();
        Definition.Notes notes = step.notes();
        String clause = notes.unverified() ? (notes.clause() + " (unverified)").strip() : notes.clause();
        return new Step(
                Step.Kind.DEFINITION,
                symbols.name(step),
                result.equals(step.unit().label(formula)) ? "" : formula,
                addsNothing ? "" : putIn,
                result,
                symbols.branchCondition(step),
                notes.meaning(),
                clause);
    }

    private Optional<String> comparison(Printer printer) {
        if (question instanceof Question.Check check) {
            return Optional.of(printer.print(check.criterion()));
        } else if (question instanceof Question.Limit limit) {
            return Optional.of(printer.print(limit.criterion()));
        } else if (question instanceof Question.Given given) {
            return Optional.of(printer.print(given.limit().criterion()));
        }
        return question.terms().stream().findFirst().map(printer::print);
    }
}
