package org.jointcheck.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointcheck.fact.Facts;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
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

    /** The named formulas that a rule uses, each after those that it needs. */
    public List<Definition> formulasOf(String id) {
        return Objects.requireNonNull(rules.get(id)).formulas();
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
        return new Session(base.newKieSession(), rules, itemId, facts, options).run();
    }
}
