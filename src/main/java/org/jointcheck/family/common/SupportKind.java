package org.jointcheck.family.common;

/** What a beam is fixed to. */
public enum SupportKind {
    COLUMN_FLANGE,
    COLUMN_WEB,
    BEAM_WEB,
    SPLICE;

    public boolean isWeb() {
        return this == COLUMN_WEB || this == BEAM_WEB;
    }
}
