package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.engine.Question.Answer;
import org.jointcheck.engine.Question.Result;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Frame;
import org.jointcheck.formula.LoadCase;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Sweep;
import org.jointcheck.formula.Template;
import org.jointcheck.formula.Term;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Finding;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jspecify.annotations.Nullable;

/** One chain of {@link Calc} calls, carried out: it puts its question to every load case, and builds the findings that are listed. */
final class Statement {
    private static final String LOADS = "loads.";

    private final Session session;
    private final Draft draft;
    private final Question question;
    private final Status stated;
    private final String part;
    private final Readings readings;
    private final List<Draft.Where> conditions;
    private final List<Draft.Otherwise> otherwise;
    private final List<Draft.Overriding> overrides;
    private final @Nullable Status holding;
    private final boolean comparison;
    private final int idle;
    private @Nullable Frame idleFrame;

    /** {@code stated} is the status where there is nothing to compare. */
    Statement(Session session, Draft draft, Question question, Status stated) {
        this.session = session;
        this.draft = draft;
        this.question = question;
        this.stated = stated;
        this.part = draft.last(Draft.OnPart.class).map(Draft.OnPart::part).orElseGet(session.firing()::part);
        this.readings = new Readings(session, part);
        this.conditions = draft.all(Draft.Where.class);
        this.otherwise = draft.all(Draft.Otherwise.class);
        this.overrides = draft.all(Draft.Overriding.class);
        this.holding = draft.last(Draft.Holding.class)
                .orElse(new Draft.Holding(Status.PASS))
                .status();
        this.comparison = session.firing().isComparison();
        this.idle = session.loadCases().size();
    }

    /** Makes the findings, and tells later rules of them. */
    void report() {
        VettedRule rule = session.firing().rule();
        boolean perLoad = isPerLoad();
        Entry entry = new Entry(
                rule,
                part,
                perLoad ? idle + 1 : 1,
                !comparison,
                !draft.all(Draft.Classifying.class).isEmpty());
        boolean anyLoad = perLoad && askEachLoad(entry);
        if (!perLoad || (!anyLoad && question instanceof Question.Check check && !check.interaction())) {
            ask(frame(), idle, perLoad, entry);
        }
        if (!entry.isEmpty()) {
            // Only the listed load cases are worked out again, in full, for their explanation.
            entry.list(
                    session.options().allCases(),
                    (slot, status) -> perLoad
                            ? finding(readings.frame().at(slot), slot, true, status, "")
                            : finding(frame(), idle, false, status, ""));
            session.ledger().add(entry);
            session.announce(new Outcome(
                    rule.text().id(), part, entry.worstStatus(), rule.text().tags()));
        }
    }

    /** Whether any load case was left to ask. */
    private boolean askEachLoad(Entry entry) {
        Sweep sweep = new Sweep(readings.frame());
        boolean anyLoad = false;
        for (int load = 0; load < idle; load++) {
            if (!isExcluded(sweep.at(load))) {
                anyLoad = true;
                ask(sweep, load, false, entry);
            }
            if (sweep.isUniform()) {
                entry.repeatFirstLoad();
                break;
            }
        }
        return anyLoad;
    }

    /** Whether the conditions hold. If one cannot be told, that is reported and the answer is no. */
    boolean applies() {
        for (Draft.Where where : conditions) {
            requireOneValue(where.condition());
        }
        double truth = applicability(frame(), false);
        if (Values.isAbsent(truth)) {
            report();
        }
        return Values.isTrue(truth);
    }

    /** The distinct values of a quantity over the load cases in which the conditions hold. */
    double[] valuesWhereItApplies(Quantity quantity) {
        Frame frame = readings.frame();
        return IntStream.range(0, quantity.perLoad() || isPerLoad() ? idle : 1)
                .filter(load -> Values.isTrue(applicability(frame.at(load), false)))
                .mapToDouble(load -> quantity.valueIn(frame.at(load)))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** Does something in each load case in which the conditions hold, with the path that a field has in it. */
    void whereItApplies(String field, BiConsumer<UnaryOperator<String>, Frame> action) {
        Frame frame = readings.frame();
        boolean perLoad = field.startsWith(LOADS) || isPerLoad();
        for (int load = perLoad ? 0 : idle; load < (perLoad ? idle : idle + 1); load++) {
            String place = LOADS + (load + 1) + ".";
            if (Values.isTrue(applicability(frame.at(load), false))) {
                action.accept(path -> path.startsWith(LOADS) ? place + path.substring(LOADS.length()) : path, frame);
            }
        }
    }

    /**
     * The utilisation of a check in each load case; unlimited where its resistance is not known, and 0 where it has no
     * demand or does not apply. The calculation of the highest is recorded. Empty if all are 0.
     */
    Optional<Series> shares(Question.Check check) {
        Sweep sweep = new Sweep(readings.frame());
        if (idle == 0 || (sweep.valueOf(check.criterion().value()) == 0 && sweep.isUniform())) {
            return Optional.empty();
        }
        Series shares = Series.of(idle, load -> {
            if (load == idle
                    || sweep.at(load).valueOf(check.criterion().value()) == 0
                    || applicability(sweep, false) == 0) {
                return 0;
            }
            Answer answer = check.answer(sweep, false);
            return answer.result() == Result.UNKNOWN ? Double.POSITIVE_INFINITY : answer.strain();
        });
        int worst = idle;
        for (int load = 0; load < idle; load++) {
            worst = shares.at(load) > shares.at(worst) ? load : worst;
        }
        if (worst == idle) {
            return Optional.empty();
        }
        Finding basis = finding(readings.frame().at(worst), worst, true, Status.INFO, "");
        session.ledger().addDecision(session.firing().rule(), basis);
        return Optional.of(shares);
    }

    /** Records why a rule came to a class or a value, with all that has been worked out for it. */
    void recordDecision(String remark) {
        Finding basis = finding(frame(), idle, false, Status.INFO, remark);
        session.ledger().addDecision(session.firing().rule(), basis);
    }

    /** The value of a formula that must not depend on the load case. */
    double valueOf(Term term) {
        requireOneValue(term);
        return term.valueIn(frame());
    }

    /** The value of a formula in every load case. */
    Series seriesOf(Term term) {
        Sweep sweep = new Sweep(readings.frame());
        return Series.of(idle, load -> load < idle ? sweep.at(load).valueOf(term) : term.valueIn(frame()));
    }

    static void requireOneValue(Term term) {
        if (term.perLoad()) {
            throw new IllegalArgumentException(
                    "this needs one value for all load cases; use highest, lowest, any or all");
        }
    }

    /** The idle load case, in which all that does not depend on the load is worked out. */
    private Frame frame() {
        if (idleFrame == null) {
            idleFrame = readings.frame();
        }
        return idleFrame;
    }

    private boolean isPerLoad() {
        boolean perLoad = false;
        for (Term term : question.terms()) {
            perLoad |= term.perLoad();
        }
        for (Draft.Where where : conditions) {
            perLoad |= where.condition().perLoad();
        }
        for (Draft.Otherwise rule : otherwise) {
            perLoad |= rule.condition() != null && rule.condition().perLoad();
        }
        for (Draft.Overriding rule : overrides) {
            perLoad |= rule.condition() != null && rule.condition().perLoad();
        }
        return perLoad;
    }

    private boolean isExcluded(LoadCase values) {
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).idleIfNone()
                    && values.valueOf(conditions.get(i).condition()) == 0) {
                return true;
            }
        }
        return false;
    }

    /** True, false, or absent if a condition cannot be told and none is false. */
    private double applicability(LoadCase values, boolean isIdle) {
        double truth = 1;
        for (int i = 0; i < conditions.size(); i++) {
            double each = isIdle && conditions.get(i).idleIfNone()
                    ? 1
                    : values.valueOf(conditions.get(i).condition());
            if (each == 0) {
                return 0;
            }
            truth *= each;
        }
        return truth;
    }

    private void ask(LoadCase values, int load, boolean isIdle, Entry entry) {
        double applies = applicability(values, isIdle);
        if (applies == 0 || (isIdle && Values.isAbsent(applies))) {
            return;
        }
        Answer answer = Values.isAbsent(applies) ? Answer.UNKNOWN : question.answer(values, isIdle);
        Status status = status(answer.result(), values);
        if (status != null) {
            entry.put(load, status, answer, question);
        }
    }

    private @Nullable Status status(Result result, LoadCase values) {
        if (comparison) {
            return Status.INFO;
        }
        if (result == Result.UNKNOWN) {
            return Status.NOT_CHECKED;
        }
        for (int i = 0; i < overrides.size(); i++) {
            if (isMet(overrides.get(i).condition(), values)) {
                return overrides.get(i).status();
            }
        }
        if (result != Result.VIOLATED) {
            return result == Result.HOLDS ? holding : stated;
        }
        Status violated = Status.FAIL;
        for (Draft.Otherwise rule : otherwise) {
            violated = isMet(rule.condition(), values) ? rule.status() : violated;
        }
        return violated;
    }

    private static boolean isMet(@Nullable Term condition, LoadCase values) {
        return condition == null || Values.isTrue(values.valueOf(condition));
    }

    private Finding finding(Frame frame, int load, boolean perLoad, Status status, String opening) {
        boolean isIdle = perLoad && load == idle;
        boolean applies = Values.isTrue(applicability(frame, isIdle));
        Answer answer = applies ? question.answer(frame, isIdle) : Answer.UNKNOWN;
        List<Quantity> lines = applies ? draft.lines() : List.of();
        for (Quantity line : lines) {
            line.valueIn(frame);
        }
        List<Template> sentences = sentences(frame, answer.result());
        List<String> missing = answer.result() == Result.UNKNOWN ? missingFields(frame, applies) : List.of();
        RuleInfo rule = citation(frame);
        frame.freeze();
        var calculation = new Calculation(frame, lines, conditions, question, opening, sentences, missing);
        String loadCase = load < idle ? session.loadCases().get(load) : null;
        return new Finding(
                rule, status, part.isEmpty() ? null : part, loadCase, question.measure(answer), calculation, null);
    }

    private List<Template> sentences(Frame frame, Result result) {
        List<Template> sentences = new ArrayList<>();
        for (Draft.Saying saying : draft.all(Draft.Saying.class)) {
            if (isMet(saying.condition(), frame) && (result == Result.VIOLATED || !saying.onlyIfViolated())) {
                saying.sentence().quantities().forEach(quantity -> quantity.valueIn(frame));
                sentences.add(saying.sentence());
            }
        }
        return List.copyOf(sentences);
    }

    private List<String> missingFields(Frame frame, boolean applies) {
        Stream<Term> terms =
                applies ? question.terms().stream() : conditions.stream().map(Draft.Where::condition);
        return terms.flatMap(term -> frame.absentInputs(term).stream())
                .map(readings::field)
                .distinct()
                .toList();
    }

    private RuleInfo citation(Frame frame) {
        RuleInfo rule = draft.last(Draft.SpeakingAs.class)
                .map(Draft.SpeakingAs::rule)
                .orElse(session.firing().rule().text().info());
        String clause = rule.clause();
        for (Draft.Citing citing : draft.all(Draft.Citing.class)) {
            clause = isMet(citing.condition(), frame) ? citing.clause() : clause;
        }
        boolean unverified = rule.unverified();
        for (Draft.Unverified mark : draft.all(Draft.Unverified.class)) {
            unverified |= isMet(mark.condition(), frame);
        }
        return rule.citing(clause, unverified || frame.isUnverified());
    }
}
