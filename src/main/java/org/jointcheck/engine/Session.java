package org.jointcheck.engine;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Status;
import org.jointcheck.rulebook.RuleException;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.ConsequenceException;

/** One run of a family's rules on one item. */
final class Session {
    /** Far more than any item needs, since a rule fires once for all load cases. */
    private static final int MOST_FIRINGS = 100_000;

    private final WorkingMemory memory;
    private final RuleSet rules;
    private final Facts facts;
    private final RunOptions options;
    private final Ledger ledger;
    private final Set<String> methods = new HashSet<>();
    private final Set<Object> inserted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Calc calc = new Calc(this, Draft.EMPTY);
    private final String itemId;
    private final AtomicInteger firings = new AtomicInteger();
    private volatile @Nullable Firing firing;
    private volatile @Nullable String switchedOff;
    private @Nullable StrayForces strayForces;
    private boolean stepMissing;

    Session(WorkingMemory memory, RuleSet rules, String itemId, Facts facts, RunOptions options) {
        this.itemId = itemId;
        this.memory = memory;
        this.rules = rules;
        this.facts = facts;
        this.options = options;
        this.ledger = new Ledger();
    }

    /** Fires all the rules that apply. */
    void run() {
        try {
            options.watchdog().watch(this);
            insert(new Annex(options.annex().name()));
            if (options.compare()) {
                insert(new Comparison());
            }
            facts.all().forEach(this::insert);
            fireAllStages();
        } catch (RuntimeException | StackOverflowError e) {
            throw fault(e);
        } finally {
            options.watchdog().release(this);
        }
    }

    /** What they have found. */
    Ruling ruling() {
        try {
            return ledger.close(options.allCases(), strayForces().findings(options.allCases()));
        } catch (ArithmeticException e) {
            throw fault(e);
        }
    }

    /** Goes round until all is quiet, so that a rule which a later group wakes is not lost. */
    private void fireAllStages() {
        int before;
        do {
            before = firings();
            for (Stage stage : rules.stages()) {
                fire(stage);
                if (ledger.hasRefusals()) {
                    return; // The figures of an item that cannot exist would make no sense.
                }
            }
        } while (firings() > before);
    }

    /** A rule that cannot work without one that is switched off is not checked either, and the others go on. */
    private void fire(Stage stage) {
        boolean done = false;
        while (!done) {
            try {
                memory.fire(stage, MOST_FIRINGS - firings(), this);
                done = true;
            } catch (ConsequenceException e) {
                if (switchedOff == null) {
                    throw e;
                }
                calc.noting("It cannot be worked out while " + switchedOff + " is switched off: " + reasonOf(e) + ".")
                        .report(Status.NOT_CHECKED);
            }
            if (firings() >= MOST_FIRINGS) {
                throw new IllegalStateException("it loops: the rules fired " + MOST_FIRINGS + " times");
            }
        }
    }

    private static Throwable causeOf(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }

    private static String reasonOf(Throwable thrown) {
        Throwable cause = causeOf(thrown);
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }

    RuleException fault(Throwable thrown) {
        String why = reasonOf(thrown);
        Firing last = firing;
        RuleText rule = last == null ? null : last.rule().text();
        if (rule == null || !(thrown instanceof ConsequenceException || thrown == causeOf(thrown))) {
            // A fault in a when: Drools names the rule and its file in its own words.
            return new RuleException(
                    new Place("rules", 0), "a rule failed on item " + itemId + ": " + thrown.getMessage() + ": " + why);
        }
        return new RuleException(rule.place(), "the rule " + rule.id() + " failed on item " + itemId + ": " + why);
    }

    /** A rule is about to fire. */
    void start(Firing next) {
        firing = next;
        firings.incrementAndGet();
        if (next.rule().switchedOffBy() != null) {
            switchedOff = next.rule().text().id();
        }
    }

    /** A rule that is switched off must not pass unnoticed, even if it only feeds an algorithm. */
    void finish() {
        if (firing().rule().switchedOffBy() != null && !firing().hasSpoken()) {
            calc.report(Status.NOT_CHECKED);
        }
    }

    Calc calc() {
        return calc;
    }

    /** How many rules have started so far; any thread may ask. */
    int firings() {
        return firings.get();
    }

    Firing firing() {
        return Objects.requireNonNull(firing, "calc can be used only after then");
    }

    List<String> loadCases() {
        return facts.loadCases();
    }

    RuleSet rules() {
        return rules;
    }

    RunOptions options() {
        return options;
    }

    Ledger ledger() {
        return ledger;
    }

    /** As they stand when they are first asked for, which is not before the last agenda group. */
    StrayForces strayForces() {
        if (strayForces == null) {
            List<StrayForces.Force> forces = ledger.withoutMethod();
            List<String> loads = loadCases();
            strayForces = new StrayForces(
                    forces,
                    forces.isEmpty() ? Series.of(loads.size(), load -> 0) : ledger.highestUtilisation(loads.size()),
                    loads,
                    constant(StrayForces.LIMIT));
        }
        return strayForces;
    }

    /** The value of a named formula that needs nothing; absent if the rules have none. */
    double constant(String name) {
        return rules.formulas().value(name).orElse(Values.ABSENT);
    }

    void insert(Object fact) {
        if (inserted.size() >= MOST_FIRINGS) {
            throw new IllegalStateException("it loops: the rules made " + MOST_FIRINGS + " findings and facts");
        } else if (inserted.add(fact)) {
            memory.insert(fact);
        }
    }

    /** Notes that a rule which is switched off would have inserted a fact. */
    void noteMissingStep() {
        stepMissing = true;
    }

    /** An algorithm that is fed only some of its facts would give too high a resistance. */
    <F> List<F> all(Class<F> kind) {
        if (stepMissing) {
            throw new IllegalStateException("it needs every " + kind.getSimpleName());
        }
        return memory.all(kind);
    }

    /** Tells later rules of a finding, unless none of them could match it. */
    void announce(Outcome outcome) {
        if (rules.listensFor(outcome.status())) {
            insert(outcome);
        }
    }

    /** Inserts a method, unless it is there already. */
    void offer(Method method) {
        if (methods.add(method.name())) {
            insert(method);
        }
    }
}
