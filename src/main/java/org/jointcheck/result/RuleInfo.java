package org.jointcheck.result;

import org.jspecify.annotations.Nullable;

/**
 * What a rule says about itself.
 *
 * @param clause empty, like {@code authority}, for the {@code jointcheck/…} rules, which cite no publication
 * @param remedy what to do when it is violated; may be empty
 * @param unverified whether its formula has not been compared with a printed text of its source
 * @param file where it stands; empty for a rule that is part of the program
 */
public record RuleInfo(
        String id,
        String title,
        String clause,
        @Nullable Authority authority,
        String remedy,
        boolean unverified,
        String file,
        int line) {

    /** A rule that the program itself applies, whatever the rule files say. */
    public static RuleInfo builtIn(String id, String title, String remedy) {
        return new RuleInfo(id, title, "", null, remedy, false, "", 0);
    }

    /** The first part of its id, such as {@code en1993-1-8}. */
    public String source() {
        return id.substring(0, id.indexOf('/'));
    }

    /** The same rule, for a finding that rests on another clause or on an unverified formula. */
    public RuleInfo citing(String otherClause, boolean isUnverified) {
        return otherClause.equals(clause) && isUnverified == unverified
                ? this
                : new RuleInfo(id, title, otherClause, authority, remedy, isUnverified, file, line);
    }
}
