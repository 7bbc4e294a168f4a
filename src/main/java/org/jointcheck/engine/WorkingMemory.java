package org.jointcheck.engine;

import java.util.List;

/** Holds the facts of one {@link Session}, and knows which rule fires next. */
sealed interface WorkingMemory permits DroolsMemory, Replay {
    void insert(Object fact);

    /** Fires the rules of an agenda group until none is left, but no more than {@code most}. */
    void fire(Stage stage, int most, Session session);

    /** In no fixed order. */
    <F> List<F> all(Class<F> kind);
}
