package org.jointcheck.engine;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jointcheck.cache.Background;
import org.jointcheck.cache.Once;
import org.jointcheck.fact.Facts;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.result.Status;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** The compiled rules of one family. Safe to use from several threads: each item gets an empty session. */
public final class RuleSet {
    private final Supplier<Supplier<KieSession>> sessions;
    private final Supplier<Consequences> consequences;
    private final Map<String, Supplier<VettedRule>> rules = new HashMap<>();
    private final ClosedFormulas formulas;
    private final Precedents precedents;
    private final List<Stage> stages;
    private final Set<Status> listenedFor = EnumSet.noneOf(Status.class);

    /** {@code vetted} gives a rule by its place in the vocabulary. Neither it nor a supplier is asked before need. */
    RuleSet(
            Supplier<KieBase> base,
            Supplier<Consequences> consequences,
            Vocabulary vocabulary,
            IntFunction<VettedRule> vetted,
            @Nullable PrecedentFile file) {
        this.consequences = Once.of(consequences);
        this.sessions = Once.of(() -> pool(base.get()));
        this.formulas = new ClosedFormulas(vocabulary.formulas());
        this.precedents = new Precedents(() -> Sight.of(vocabulary.rules(), vocabulary.facts()), file);
        this.stages = vocabulary.rules().stream()
                .map(RuleText::stage)
                .distinct()
                .sorted()
                .toList();
        for (RuleText rule : vocabulary.rules()) {
            int order = rules.size();
            rules.put(rule.id(), Once.of(() -> vetted.apply(order)));
            listenedFor.addAll(rule.outcomesMatched());
        }
    }

    private static Supplier<KieSession> pool(KieBase base) {
        KieSessionsPool pool = base.newKieSessionsPool(1);
        KieSessionConfiguration configuration = KieServices.get().newKieSessionConfiguration();
        configuration.setOption(ThreadSafeOption.NO); // One thread at a time has a session.
        return () -> pool.newKieSession(configuration);
    }

    VettedRule rule(String id) {
        return Objects.requireNonNull(rules.get(id)).get();
    }

    Optional<Consequence> consequence(String id) {
        return consequences.get().ofRule(id);
    }

    /** Gives Drools a head start, if the first item is sure to need it. */
    void prepare() {
        if (precedents.isEmpty()) {
            Background.make(sessions);
        }
    }

    /** Leaves what Drools has decided so far for later runs, if there is a file for it. */
    public void keepPrecedents() {
        precedents.keep();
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
            DroolsMemory drools = new DroolsMemory(sessions.get().get(), this, precedents.minutes(this));
            session = new Session(drools, this, itemId, facts, options);
            session.run();
            drools.release();
        }
        return session.ruling();
    }
}
