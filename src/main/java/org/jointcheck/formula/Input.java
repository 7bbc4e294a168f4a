package org.jointcheck.formula;

import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A value that a formula reads from outside.
 *
 * @param handle by which the {@link Scope} that offered it, and its {@link Frame.Readings}, know it
 * @param qualifier what tells it from another input of the same name, if there is one
 * @param truth whether it is true or false rather than a number
 * @param perLoad whether it differs from load case to load case
 */
public record Input(
        int handle,
        String name,
        @Nullable String qualifier,
        Unit unit,
        String meaning,
        boolean truth,
        boolean perLoad) {
    /** The meaning of every value of the national annex. */
    public static final String ANNEX_VALUE = "value of the national annex";
}
