package org.jointcheck.result;

import java.util.List;
import org.jointcheck.text.Keywords;

/** What all the findings of an item come to, from best to worst. */
public enum Verdict {
    /** Every required check was made and holds. */
    PASS,
    /** Everything holds, but only by a proposal that is no standard. */
    NEEDS_APPROVAL,
    /** A required check could not be made. */
    INCOMPLETE,
    /** No method covers the item. */
    NOT_COVERED,
    /** A check is violated. */
    FAIL,
    /** The item could not be read, or cannot exist. */
    INVALID;

    public String key() {
        return Keywords.of(this);
    }

    static Verdict of(List<Finding> findings) {
        Verdict worst = findings.isEmpty() ? INCOMPLETE : PASS;
        for (Finding finding : findings) {
            worst = finding.verdict().compareTo(worst) > 0 ? finding.verdict() : worst;
        }
        return worst;
    }
}
