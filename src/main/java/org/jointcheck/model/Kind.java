package org.jointcheck.model;

import org.jointcheck.text.Keywords;

/** What a connection joins. */
public enum Kind {
    SPLICE,
    LATTICE,
    BRACE,
    BEAM_FLANGE,
    BEAM_WEB,
    BEAM_BEAM,
    BASE,
    OTHER;

    public String key() {
        return Keywords.of(this);
    }

    /** Whether it is that of a beam on its support. */
    public boolean isBeamEnd() {
        return this == BEAM_FLANGE || this == BEAM_WEB || this == BEAM_BEAM;
    }
}
