package org.jointcheck.result;

import org.jspecify.annotations.Nullable;

/**
 * A waiver that does not count for an item, since it was given for something else.
 *
 * @param item the id of the item, where the waiver may have a pattern
 * @param utilisation the highest of the findings that it names; null if none has one
 */
public record StaleWaiver(
        Waiver waiver, String item, Cause cause, @Nullable Double utilisation) {
    public enum Cause {
        DESIGN_CHANGED,
        LOADS_CHANGED,
        /** A finding lies above {@code upTo}. */
        EXCEEDED,
        /** A finding has no utilisation, and the waiver has no hash of the loads. */
        LOADS_UNBOUND,
        /** It stands in the input, and has no fingerprint. */
        UNBOUND
    }
}
