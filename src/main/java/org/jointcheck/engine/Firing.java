package org.jointcheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jointcheck.fact.Part;

/** A rule with the facts that it has just matched. */
final class Firing {
    private final VettedRule rule;
    private final Object[] facts;
    private final IntFunction<Object> owners;
    private boolean spoken;

    /** {@code owners} gives the fact behind an input of the rule's formulas, by the input's handle. */
    Firing(VettedRule rule, Object[] facts, IntFunction<Object> owners) {
        this.rule = rule;
        this.facts = facts;
        this.owners = owners;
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

    List<Object> facts() {
        return Arrays.asList(facts);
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

    /** The fact that an input is a component of. */
    Object owner(int handle) {
        return owners.apply(handle);
    }
}
