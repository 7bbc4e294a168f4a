package org.jointcheck.result;

import org.jointcheck.text.Keywords;

/** How much weight the source of a rule carries. */
public enum Authority {
    STANDARD,
    WITHDRAWN_STANDARD,
    /** Published guidance, such as that of ECCS or CIDECT. */
    RECOMMENDATION,
    /** A thesis. An item that relies on one needs approval. */
    PROPOSAL;

    public String key() {
        return Keywords.of(this);
    }
}
