package org.jointcheck;

import org.jointcheck.rulebook.FirstRelease;
import org.jointcheck.rulebook.RuleFolder;

/** The rule folder as release 0.1.0 exported it. */
public final class FormatOne {
    public static final RuleFolder RULES = FirstRelease.rules();
    public static final JointCheck CHECKER = JointCheck.with(Rules.of(RULES));

    private FormatOne() {}
}
