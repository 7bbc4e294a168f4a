package org.jointcheck.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** Lets Drools match the rules, and notes what it decides. */
final class DroolsMemory extends DefaultAgendaEventListener implements WorkingMemory {
    private final KieSession drools;
    private final RuleSet rules;
    private final Minutes minutes;
    private @Nullable Session session;
    private boolean isSound = true;

    DroolsMemory(KieSession drools, RuleSet rules, Minutes minutes) {
        this.drools = drools;
        this.rules = rules;
        this.minutes = minutes;
        drools.addEventListener(this);
    }

    @Override
    public void insert(Object fact) {
        minutes.inserted(fact);
        drools.insert(fact);
    }

    @Override
    public void fire(Stage stage, int most, Session asking) {
        session = asking;
        try {
            drools.setGlobal(DroolsCompiler.GLOBAL, asking.calc());
            drools.getAgenda().getAgendaGroup(stage.group()).setFocus();
            drools.fireAllRules(most);
            minutes.endOfStage();
        } catch (RuntimeException e) {
            isSound = false;
            minutes.breakOff();
            throw e;
        }
    }

    @Override
    public <F> List<F> all(Class<F> kind) {
        return drools.getObjects(kind::isInstance).stream().map(kind::cast).toList();
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        Match match = event.getMatch();
        VettedRule rule = rules.rule(match.getRule().getName());
        Object[] facts = match.getObjects().toArray();
        Firing firing = new Firing(rule, facts, handle -> owner(match, facts, rule.factSource(handle)));
        minutes.fired(firing, match);
        session().start(firing);
    }

    @Override
    public void afterMatchFired(AfterMatchFiredEvent event) {
        session().finish();
    }

    private Session session() {
        return Objects.requireNonNull(session);
    }

    private static Object owner(Match match, Object[] facts, Source.OfFact source) {
        String binding = source.binding();
        if (binding != null) {
            return match.getDeclarationValue(
                    match.getDeclarationIds().contains("$" + binding) ? "$" + binding : binding);
        }
        for (Object fact : facts) {
            if (fact != null && fact.getClass() == source.type()) {
                return fact;
            }
        }
        throw new IllegalStateException("no " + source.type().getSimpleName() + " was matched");
    }

    /** Hands the session back to its pool; one in which a rule has failed is never used again. */
    void release() {
        if (isSound) {
            drools.dispose();
        }
    }
}
