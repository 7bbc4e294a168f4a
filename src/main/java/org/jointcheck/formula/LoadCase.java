package org.jointcheck.formula;

/** The values of a rule's terms in one load case. */
public sealed interface LoadCase permits Frame, Sweep {
    /** In base units; see {@link Values} for truth and absence. */
    double valueOf(Term term);
}
