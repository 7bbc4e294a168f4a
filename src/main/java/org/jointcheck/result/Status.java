package org.jointcheck.result;

import org.jointcheck.text.Keywords;

/** What one finding says, from best to worst. */
public enum Status {
    /** A result with nothing to compare it with. */
    INFO,
    /** The check holds. */
    PASS,
    /** The engineer must look at it; it does not change the verdict. */
    WARNING,
    /** A required check could not be made. */
    NOT_CHECKED,
    /** An applicability limit of a method is violated: that method says nothing about the item. */
    OUTSIDE,
    /** The check is violated. */
    FAIL;

    public String key() {
        return Keywords.of(this);
    }

    public boolean isWorseThan(Status other) {
        return compareTo(other) > 0;
    }

    /** The best verdict that an item can have with a finding of this status. */
    public Verdict verdict(boolean isOfProposal, boolean isSuperseded) {
        return switch (this) {
            case FAIL -> Verdict.FAIL;
            case OUTSIDE -> isSuperseded ? Verdict.PASS : Verdict.NOT_COVERED;
            case NOT_CHECKED -> Verdict.INCOMPLETE;
            case PASS -> isOfProposal ? Verdict.NEEDS_APPROVAL : Verdict.PASS;
            case WARNING, INFO -> Verdict.PASS;
        };
    }
}
