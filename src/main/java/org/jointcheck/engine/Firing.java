package org.jointcheck.engine;

import java.util.HashMap;
import java.util.Map;
import org.jointcheck.fact.Part;
import org.kie.api.runtime.rule.Match;

/** A rule with the facts that it has just matched. */
final class Firing {
    private final VettedRule rule;
    private final Match match;
    private final Object[] facts;
    private final Map<String, Object> bound = new HashMap<>();
    private boolean spoken;

    Firing(VettedRule rule, Match match) {
        this.rule = rule;
        this.match = match;
        this.facts = match.getObjects().toArray();
    }

    /** Notes that a statement of the rule was carried out. */
    void speak() {
        spoken = true;
    }

    boolean hasSpoken() {
        return spoken;
    }

    VettedRule rule() {
        return rule;
    }

    /** The part of the one matched fact that has a part; empty if there are none or several. */
    String part() {
        String part = null;
        for (Object fact : facts) {
            if (fact instanceof Part other) {
                if (part != null && !part.equals(other.part())) {
                    return "";
                }
                part = other.part();
            }
        }
        return part == null ? "" : part;
    }

    /** Whether it matched a method that runs only for comparison. */
    boolean isComparison() {
        for (Object fact : facts) {
            if (fact instanceof Method method && !method.binding()) {
                return true;
            }
        }
        return false;
    }

    private Object boundTo(String binding) {
        return match.getDeclarationValue(match.getDeclarationIds().contains("$" + binding) ? "$" + binding : binding);
    }

    Object fact(Source.OfFact source) {
        if (source.binding() != null) {
            return bound.computeIfAbsent(source.binding(), this::boundTo);
        }
        for (Object fact : facts) {
            if (fact != null && fact.getClass() == source.type()) {
                return fact;
            }
        }
        throw new IllegalStateException("no " + source.type().getSimpleName() + " was matched");
    }
}
