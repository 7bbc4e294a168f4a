package org.jointcheck.fact;

import java.util.OptionalDouble;

/** The named formulas of an item's rules, for a figure or a test of the input that needs a limit without repeating it. */
@FunctionalInterface
public interface NamedFormulas {
    /** In N and mm; empty if the rules have no such formula, or one that needs more than its arguments. */
    OptionalDouble value(String name, double... arguments);
}
