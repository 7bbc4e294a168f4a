package org.jointcheck.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where an input of a rule's formulas gets its value. */
sealed interface Source {
    /** A component of the fact that a pattern matched; {@code binding} is null for a pattern without one. */
    record OfFact(Class<? extends Record> type, @Nullable String binding, FactType.Component component)
            implements Source {}

    /** An argument of a {@link Formula}, from 0. */
    record Argument(int index) implements Source {}

    record OfAnnex(String name) implements Source {}

    /** Whether the finding is for the idle load case, in which no force acts. */
    record Unloaded() implements Source {}

    /** Whether the forces without a method are stray. */
    record OnlyStray() implements Source {}

    /**
     * A figure of earlier findings.
     *
     * @param part null for any part
     * @param ownPart whether only the part that the asking rule reports on counts
     */
    record OfFindings(
            Figure figure, Set<String> rules, @Nullable String part, boolean ownPart) implements Source {}

    enum Figure {
        /** The least. */
        RESISTANCE,
        /** The highest. */
        UTILISATION,
        /** The least value of a limit check. */
        VALUE,
        /** Whether any has the status fail. */
        FAILURE
    }
}
