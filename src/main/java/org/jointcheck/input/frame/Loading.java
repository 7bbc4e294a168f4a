package org.jointcheck.input.frame;

import java.util.Collections;
import java.util.List;

/**
 * A load case or a combination.
 *
 * @param label the name as the file writes it, which may have a title after it
 * @param envelope whether its rows are extremes, which do not act together
 * @param hasRows whether the file has forces for it, of any member
 */
public record Loading(String name, String label, Role role, boolean envelope, boolean hasRows, Recipe recipe) {

    /** What a loading is for. Where two files differ, the one that stands first here holds: it leaves less out. */
    public enum Role {
        /** A combination for the ultimate or the accidental limit state. */
        ULTIMATE,
        /** The file does not say, or does not give the limit state. */
        UNSTATED,
        NONLINEAR_CASE,
        SERVICEABILITY,
        LOAD_CASE,
        /** A mode of vibration or of buckling. */
        MODE;

        public boolean isLoadCase() {
            return this == LOAD_CASE || this == NONLINEAR_CASE;
        }
    }

    public record Term(String load, double factor) {}

    /**
     * What a combination is made of.
     *
     * @param additive whether its forces are the sum of its terms'
     */
    public record Recipe(List<Term> terms, boolean additive) {
        public static final Recipe UNKNOWN = new Recipe(List.of(), false);
    }

    /** As a row of forces shows it. */
    public static Loading inRow(String name, Role role, boolean envelope) {
        return new Loading(name, name, role, envelope, true, Recipe.UNKNOWN);
    }

    /** As a table of combinations defines it. */
    public static Loading defined(String name, Role role, boolean envelope, Recipe recipe) {
        return new Loading(name, name, role, envelope, false, recipe);
    }

    public Loading asEnvelope() {
        return new Loading(name, label, role, true, hasRows, recipe);
    }

    /** What two rows, tables or files say together. A definition knows the limit state, which a row does not. */
    public Loading and(Loading other) {
        Loading definition = hasRows ? other : this;
        Loading inRows = hasRows ? this : other;
        boolean refines = !definition.hasRows && inRows.hasRows;
        Role refined = inRows.role == Role.UNSTATED ? definition.role : inRows.role;
        return new Loading(
                name,
                label,
                refines ? refined : Collections.min(List.of(role, other.role)),
                envelope || other.envelope,
                hasRows || other.hasRows,
                recipe.terms().isEmpty() ? other.recipe : recipe);
    }
}
