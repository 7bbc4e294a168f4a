package org.jointcheck.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointcheck.fact.Facts;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.result.Status;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** The compiled rules of one family. Safe to use from several threads: each item gets an empty session. */
public final class RuleSet {
    private final KieSessionsPool sessions;
    private final KieSessionConfiguration configuration = KieServices.get().newKieSessionConfiguration();
    private final Map<String, VettedRule> rules;
    private final ClosedFormulas formulas;
    private final Precedents precedents;
    private final List<Stage> stages;
    private final Set<Status> listenedFor = EnumSet.noneOf(Status.class);

    RuleSet(KieBase base, Map<String, VettedRule> rules, Vocabulary vocabulary) {
        this.sessions = base.newKieSessionsPool(1);
        configuration.setOption(ThreadSafeOption.NO); // One thread at a time has a session.
        this.rules = Map.copyOf(rules);
        this.formulas = new ClosedFormulas(vocabulary.formulas());
        this.precedents = new Precedents(() -> Sight.of(vocabulary.rules(), vocabulary.facts()));
        this.stages = rules.values().stream()
                .map(rule -> rule.text().stage())
                .distinct()
                .sorted()
                .toList();
        rules.values().forEach(rule -> listenedFor.addAll(rule.text().outcomesMatched()));
    }

    VettedRule rule(String id) {
        return Objects.requireNonNull(rules.get(id));
    }

    /** Those that have a rule. */
    List<Stage> stages() {
        return stages;
    }

    boolean listensFor(Status outcome) {
        return listenedFor.contains(outcome);
    }

    /** The named formulas that a rule uses, each after those that it needs. */
    public List<Definition> formulasOf(String id) {
        return rule(id).formulas();
    }

    public ClosedFormulas formulas() {
        return formulas;
    }

    /**
     * Runs the rules on the facts of one item.
     *
     * @throws RuleException if a rule throws, loops or yields a number that is not finite
     */
    public Ruling assess(String itemId, Facts facts, RunOptions options) {
        Replay replay = precedents.replay();
        Session session = new Session(replay, this, itemId, facts, options);
        session.run();
        if (replay.isLost()) {
            DroolsMemory drools = new DroolsMemory(sessions.newKieSession(configuration), this, precedents.minutes());
            session = new Session(drools, this, itemId, facts, options);
            session.run();
            drools.release();
        }
        return session.ruling();
    }
}
