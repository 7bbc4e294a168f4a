package org.jointcheck.model.detail;

import org.jointcheck.input.Schedule;
import org.jointcheck.text.Keywords;

/** What a detail can ask of a connection. */
public enum Condition {
    KIND,
    /** The proposed one. */
    TYPE,
    SECTION,
    SUPPORT,
    HINGED,
    NODE,
    MEMBER;

    /** Such as {@code match.kind}. */
    public String column() {
        return Schedule.MATCH + Keywords.of(this);
    }

    /** Whether it picks out places, not likenesses. */
    boolean isByName() {
        return this == NODE || this == MEMBER;
    }
}
