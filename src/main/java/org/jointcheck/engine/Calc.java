package org.jointcheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jointcheck.fact.Classification;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Frame;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Template;
import org.jointcheck.formula.Term;
import org.jointcheck.formula.Values;
import org.jointcheck.input.Location;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Status;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/**
 * The word {@code calc} in a rule's consequence. A statement is a chain of calls: any number that prepare, then one
 * that acts. A statement whose formulas use a load is worked out for every load case. Immutable.
 *
 * <p>A formula must stand in the rule as one literal, because it is vetted when the rules load.
 */
public final class Calc {
    private final Session session;
    private final Draft draft;

    Calc(Session session, Draft draft) {
        this.session = session;
        this.draft = draft;
    }

    /** Defines symbols, one {@code name [unit] = formula} a line. The unit says how it is shown. */
    public Calc let(String lines) {
        return and(new Draft.Lines(rule().quantities(lines)));
    }

    /** Leaves out the item, or the load cases, for which the condition is false. */
    public Calc where(String condition) {
        return and(new Draft.Where(rule().term(condition), false));
    }

    /** Like {@link #where}, but a check that is left without any load case reports its resistance as info. */
    public Calc forLoads(String condition) {
        return and(new Draft.Where(rule().term(condition), true));
    }

    /** If this formula, which does not depend on the load, lacks an input: one not-checked finding in place of one for each load case. */
    public Calc needs(String formula) {
        Term term = rule().term(formula);
        Statement.requireOneValue(term);
        return and(new Draft.Needs(term));
    }

    /** Names the part; by default it is that of the one matched fact that has a part. Empty is the whole item. */
    public Calc on(String part) {
        return and(new Draft.OnPart(part));
    }

    public Calc on(Part fact) {
        return on(fact.part());
    }

    /** The status if violated, in place of {@code FAIL}. */
    public Calc otherwise(Status status) {
        return and(new Draft.Otherwise(null, status));
    }

    /** The status if violated while a condition holds. Of several that fit, the last counts. */
    public Calc otherwiseWhere(String condition, Status status) {
        return and(new Draft.Otherwise(rule().term(condition), status));
    }

    /** The status if it holds, in place of {@code PASS}. */
    public Calc holding(Status status) {
        return and(new Draft.Holding(status));
    }

    /** Leaves no finding where it holds. */
    public Calc onlyIfViolated() {
        return and(new Draft.Holding(null));
    }

    /** Leaves no finding where it is violated. */
    public Calc onlyIfHeld() {
        return and(new Draft.Otherwise(null, null));
    }

    /** The status while a condition holds, whatever the comparison gives. Of several that fit, the first counts. */
    public Calc statusWhere(String condition, Status status) {
        return and(new Draft.Overriding(rule().term(condition), status));
    }

    /** Reports {@code INFO}, whatever the comparison gives. */
    public Calc informative() {
        return and(new Draft.Overriding(null, Status.INFO));
    }

    /** Marks the finding as a classification: an item that has one needs no resistance check to pass. */
    public Calc asClassification() {
        return and(new Draft.Classifying());
    }

    /** Adds a sentence to the message; a symbol in braces is replaced by its value. */
    public Calc saying(String sentence) {
        return and(new Draft.Saying(null, false, rule().sentence(sentence)));
    }

    public Calc sayingWhere(String condition, String sentence) {
        return and(new Draft.Saying(rule().term(condition), false, rule().sentence(sentence)));
    }

    /** Adds a sentence as it stands, for one that is put together from the names in a fact. */
    public Calc noting(String sentence) {
        return and(new Draft.Saying(null, false, Template.of(sentence)));
    }

    /** Adds a sentence to the message of a violated check. */
    public Calc ifViolated(String sentence) {
        return and(new Draft.Saying(null, true, rule().sentence(sentence)));
    }

    /** Cites another clause than the rule's while a condition holds. */
    public Calc clauseWhere(String condition, String clause) {
        return and(new Draft.Citing(rule().term(condition), clause));
    }

    public Calc unverifiedWhere(String condition) {
        return and(new Draft.Unverified(rule().term(condition)));
    }

    /** For {@link #withoutMethod}: the rule that also objects to the force, and whose waiver therefore covers it. */
    public Calc refusedBy(String rule) {
        return and(new Draft.RefusedBy(rule));
    }

    /** For a worst case of a field that is given: the other field that is lacking to bear it out. */
    public Calc lacking(String field) {
        return and(new Draft.Lacking(field));
    }

    /** A resistance check, {@code demand <= resistance}. Without loads it reports the resistance as info. */
    public void check(String comparison, Unit unit) {
        ask(new Question.Check(rule().criterion(comparison), unit, false), Status.INFO);
    }

    /** An interaction, {@code sum <= 1}. The sum is its utilisation. */
    public void interaction(String comparison) {
        ask(new Question.Check(rule().criterion(comparison), Unit.NONE, true), Status.INFO);
    }

    /** A limit check: {@code value <= max}, {@code value >= min} or {@code min <= value <= max}. */
    public void limit(String comparison, Unit unit) {
        ask(new Question.Limit(rule().criterion(comparison), unit), Status.INFO);
    }

    public void limit(String comparison) {
        limit(comparison, Unit.NONE);
    }

    /** Reports a value as info. */
    public void value(String formula, Unit unit) {
        ask(new Question.Figure(rule().term(formula), unit, false), Status.INFO);
    }

    /** Reports a resistance, without a demand, as info. */
    public void resistance(String formula, Unit unit) {
        ask(new Question.Figure(rule().term(formula), unit, true), Status.INFO);
    }

    /** A finding without figures. */
    public void report(Status status) {
        ask(new Question.Remark(), status);
    }

    /**
     * Declares a force that no method covers, as {@code force <= lower bound of its resistance}. The shares of all such
     * forces of a load decide whether they are stray.
     */
    public void withoutMethod(String comparison, Unit unit, String force) {
        if (!isSwitchedOff()) {
            var check = new Question.Check(rule().criterion(comparison), unit, false);
            String refusedBy =
                    draft.last(Draft.RefusedBy.class).map(Draft.RefusedBy::rule).orElse(null);
            new Statement(session, draft, check, Status.INFO)
                    .shares(check)
                    .ifPresent(
                            share -> session.ledger().addWithoutMethod(new StrayForces.Force(force, share, refusedBy)));
        }
    }

    /**
     * Holds a figure of the input against the rules' own, as {@code given <= own} or {@code given >= own}; the part is its
     * field. {@code used} is what the other rules work with: where that is not the given figure, this is a warning.
     */
    public void given(String comparison, String used, Unit unit) {
        var limit = new Question.Limit(rule().criterion(comparison), unit);
        and(new Draft.SpeakingAs(Question.Given.RULE))
                .and(new Draft.Saying(null, true, Template.of("It lies on the unsafe side, and is not used.")))
                .onlyIfViolated()
                .otherwise(Status.WARNING)
                .ask(new Question.Given(limit, rule().term(used), session.constant(Question.Given.NOTED)), Status.INFO);
    }

    /**
     * If the input lacks the field, the item must also hold with this value in it; with a later choice, where the earlier
     * cannot exist. A field such as {@code loads.phi} is that of each load case.
     */
    public void worstCase(String field, String... choices) {
        fear(field, frame -> List.of(choices));
    }

    /** The same with the value of a formula, for a field with this unit. */
    public void worstNumber(String formula, Unit unit, String field) {
        Term term = rule().term(formula);
        fear(
                field,
                frame -> DoubleStream.of(unit.fromBase(term.valueIn(frame)))
                        .filter(Double::isFinite)
                        .mapToObj(Numbers::exact)
                        .toList());
    }

    private void fear(String field, Function<Frame, List<String>> choices) {
        String lacking =
                draft.last(Draft.Lacking.class).map(Draft.Lacking::field).orElse(field);
        whereItApplies(
                field,
                (path, frame) -> session.ledger()
                        .fear(rule(), new WorstCase(path.apply(lacking), path.apply(field), choices.apply(frame))));
    }

    /** Makes the item invalid, with an error of the field. No later agenda group runs. */
    public void invalid(String sentence, String field) {
        Template message = rule().sentence(sentence);
        whereItApplies(field, (path, frame) -> session.ledger().refuse(rule(), path.apply(field), message.fill(frame)));
    }

    private void whereItApplies(String field, BiConsumer<UnaryOperator<String>, Frame> action) {
        if (!isSwitchedOff()) {
            remark().whereItApplies(field, action);
        }
    }

    /** Inserts a fact for later rules to match. A {@link Classification} also goes into the result. */
    public void conclude(Record fact) {
        if (rule().switchedOffBy() != null && !(fact instanceof Classification)) {
            session.noteMissingStep();
        }
        decide(statement -> {
            if (fact instanceof Classification classification) {
                enter(statement, classification);
            } else {
                statement.recordDecision("");
            }
            session.insert(fact);
        });
    }

    public void classify(String key, String name) {
        conclude(new Classified(key, name));
    }

    /** Gives the class whose place among the names, from 1, is the formula's value; none if that is absent. */
    public void classifyBy(String formula, String key, String... names) {
        double place = number(formula);
        if (!Values.isAbsent(place)) {
            classify(key, names[(int) place - 1]);
        }
    }

    /** Gives a class that is a number. */
    public void classifyNumber(String formula, String key) {
        Term term = rule().term(formula);
        decide(statement -> {
            var figure = new Statement(session, draft, new Question.Figure(term, Unit.NONE, false), Status.INFO);
            double value = figure.valueOf(term);
            if (!Values.isAbsent(value)) {
                var classified = new Classified(key, Numbers.exact(value));
                enter(figure, classified);
                session.insert(classified);
            }
        });
    }

    private void enter(Statement statement, Classification classification) {
        session.ledger().classify(rule(), classification.key(), classification.name());
        statement.recordDecision(classification.key() + ": " + classification.name() + ".");
    }

    /** Puts symbols, with commas between them, into the item's values. One that is absent or unlimited is left out. */
    public void publish(String symbols) {
        publish(rule().quantities(symbols), Quantity::name);
    }

    public void publishAs(String symbol, String key) {
        publish(rule().quantities(symbol), unused -> key);
    }

    private void publish(List<Quantity> quantities, Function<Quantity, String> key) {
        decide(statement -> {
            for (Quantity quantity : quantities) {
                double value = quantity.unit().fromBase(statement.valueOf(quantity));
                if (Double.isFinite(value)) {
                    session.ledger()
                            .publish(rule(), key.apply(quantity), new Assessment.Amount(value + 0.0, quantity.unit()));
                }
            }
            statement.recordDecision("");
        });
    }

    /** Lists a symbol's value under the item's assumptions, as what stood in for an absent field. */
    public void assume(String symbol, String field) {
        for (Quantity quantity : rule().quantities(symbol)) {
            for (double value : remark().valuesWhereItApplies(quantity)) {
                session.ledger()
                        .assume(rule(), field, Numbers.brief(quantity.unit().fromBase(value)));
            }
        }
    }

    /** Inserts a {@link Method} for each name: its checks bind the item. */
    public void bind(String... methods) {
        offer(methods, true);
    }

    /** Inserts a {@link Method} for each name that does not bind the item yet: its checks report info. */
    public void compare(String... methods) {
        offer(methods, false);
    }

    private void offer(String[] methods, boolean binding) {
        decide(statement -> {
            Arrays.stream(methods).forEach(name -> session.offer(new Method(name, binding)));
            statement.recordDecision("");
        });
    }

    /** Notes on a violated limit that another method has taken over, so that it no longer decides the verdict. */
    public void supersede(Outcome outcome, String method) {
        amend(outcome, finding -> finding.supersededBy(method));
    }

    /** Gives an earlier finding another status, and the sentences of {@link #noting}. Its {@link Outcome} keeps the first one. */
    public void restate(Outcome outcome, Status status) {
        List<Template> notes = draft.all(Draft.Saying.class).stream()
                .map(Draft.Saying::sentence)
                .filter(sentence -> sentence.quantities().isEmpty())
                .toList();
        amend(outcome, finding -> Calculation.adding(notes, finding).withStatus(status));
    }

    /** Lets an earlier finding through on the strength of a text that the input gives, as a waiver with that reason would. */
    public void waive(Outcome outcome, String reason) {
        Waiver waiver = new Waiver("*", outcome.rule(), reason, "", Location.of("the input"));
        amend(outcome, finding -> finding.waivedBy(waiver));
    }

    private void amend(Outcome outcome, UnaryOperator<Finding> change) {
        decide(statement -> {
            session.ledger().amend(outcome, change);
            statement.recordDecision("");
        });
    }

    /** The id of the rule with this tag that has found the least resistance; the first on a tie. */
    public String weakest(String tag) {
        return session.ledger()
                .weakest(tag)
                .orElseThrow(
                        () -> new IllegalArgumentException("no rule with the tag " + tag + " has found a resistance"));
    }

    /** The facts of a kind so far, in no fixed order; for a rule that feeds an algorithm. */
    public <F extends Record> List<F> all(Class<F> kind) {
        return session.all(kind);
    }

    /** Whether a condition that does not depend on the load holds; for a rule that feeds an algorithm. */
    public boolean holds(String condition) {
        return Values.isTrue(number(condition));
    }

    /** The value of a formula that does not depend on the load, in base units; NaN if it is absent. */
    public double number(String formula) {
        return remark().valueOf(rule().term(formula));
    }

    /** The value of a formula in every load case, in base units. */
    public Series series(String formula) {
        return remark().seriesOf(rule().term(formula));
    }

    /** A formula of {@code arg1}, {@code arg2}, … as a function, so that an algorithm needs no coefficient of its own. */
    public Formula function(String formula) {
        Term term = rule().term(formula);
        Statement.requireOneValue(term);
        Readings readings = new Readings(session, "");
        return arguments -> term.valueIn(readings.frame(arguments));
    }

    /** Reports a rule that an overlay has switched off as not checked, wherever the statement would have applied. */
    private boolean isSwitchedOff() {
        String overlay = rule().switchedOffBy();
        if (overlay != null) {
            session.firing().speak();
            var note =
                    new Draft.Saying(null, false, Template.of("The overlay " + overlay + " switches this rule off."));
            new Statement(session, draft.concerning().and(note), new Question.Remark(), Status.NOT_CHECKED).report();
        }
        return overlay != null;
    }

    private void ask(Question question, Status stated) {
        if (isSwitchedOff()) {
            return;
        }
        for (Draft.Needs needs : draft.all(Draft.Needs.class)) {
            if (Values.isAbsent(remark().valueOf(needs.term()))) {
                new Statement(
                                session,
                                draft.withoutLoads(),
                                new Question.Figure(needs.term(), Unit.NONE, false),
                                stated)
                        .report();
                return;
            }
        }
        new Statement(session, draft, question, stated).report();
    }

    private void decide(Consumer<Statement> action) {
        Statement statement = remark();
        if (!isSwitchedOff() && statement.applies()) {
            action.accept(statement);
        }
    }

    private Statement remark() {
        return new Statement(session, draft, new Question.Remark(), Status.NOT_CHECKED);
    }

    private Calc and(Draft.Clause clause) {
        return new Calc(session, draft.and(clause));
    }

    private VettedRule rule() {
        return session.firing().rule();
    }
}
