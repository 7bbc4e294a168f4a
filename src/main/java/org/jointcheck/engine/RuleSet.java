package org.jointcheck.engine;

import java.util.Map;
import org.jointcheck.fact.Facts;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.result.Assessment;
import org.kie.api.KieBase;

/** The compiled rules of one family. Safe to use from several threads: each item gets a session of its own. */
public final class RuleSet {
    private final KieBase base;
    private final Map<String, VettedRule> rules;
    private final ClosedFormulas formulas;

    RuleSet(KieBase base, Map<String, VettedRule> rules, ClosedFormulas formulas) {
        this.base = base;
        this.rules = Map.copyOf(rules);
        this.formulas = formulas;
    }

    public ClosedFormulas formulas() {
        return formulas;
    }

    /**
     * Runs the rules on the facts of one item.
     *
     * @throws RuleException if a rule throws, loops or yields a number that is not finite
     */
    public Assessment assess(String itemId, Facts facts, RunOptions options) {
        return new Session(base.newKieSession(), rules, facts, options).run(itemId);
    }
}
