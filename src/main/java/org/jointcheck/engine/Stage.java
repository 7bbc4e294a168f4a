package org.jointcheck.engine;

import java.util.Locale;

/** The agenda groups, in the order in which they fire. A rule can build on what earlier groups found. */
public enum Stage {
    /** Facts and classes that follow from the input alone. */
    DERIVE,
    /** Whether the item is of a kind that the rules cover at all. */
    SCOPE,
    /** Applicability limits and detailing. */
    LIMITS,
    /** Which zone the limits leave the item in, and which methods bind there. */
    ZONE,
    /** Resistances. */
    CHECKS,
    /** Checks that use the resistances of other rules. */
    COMBINED,
    /** Checks that use those in turn. */
    INTERACTION,
    /** Values and classes that sum up the checks. */
    SUMMARY,
    /** Rules about all other findings, such as a house limit on utilisation. */
    REVIEW;

    private final String group = name().toLowerCase(Locale.ROOT);

    public String group() {
        return group;
    }
}
