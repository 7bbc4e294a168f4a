package org.jointcheck.result;

import org.jointcheck.input.LeftOut;

/** Tells an item which loads of its force table were left out. It is part of the program, so no rule folder can lack it. */
public final class LeftOutRule {
    private static final RuleInfo RULE = RuleInfo.builtIn(
            "jointcheck/forces/left-out",
            "Loads of the force table were left out",
            "Export the combinations behind them one by one, form them with --combinations, or choose the design loads with --loads.");

    private LeftOutRule() {}

    public static Finding finding(LeftOut leftOut) {
        return Finding.remark(RULE, leftOut.mayGovern() ? Status.NOT_CHECKED : Status.INFO, leftOut.explanation());
    }
}
