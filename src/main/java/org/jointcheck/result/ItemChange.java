package org.jointcheck.result;

import java.util.List;
import org.jointcheck.fingerprint.Value;
import org.jspecify.annotations.Nullable;

/**
 * How an item differs between two revisions.
 *
 * @param fields null where a side is a result, which holds no input
 * @param designChanged null where a side has no fingerprints; likewise {@code loadsChanged}
 * @param resolved the rules that no longer keep it from passing
 * @param raised the rules that newly do
 */
public record ItemChange(
        String id,
        Outcome before,
        Outcome after,
        @Nullable List<FieldChange> fields,
        @Nullable Boolean designChanged,
        @Nullable Boolean loadsChanged,
        boolean waiversChanged,
        List<String> resolved,
        List<String> raised,
        boolean gotWorse,
        List<Doubt> doubts) {

    /** {@code utilisation} is null where there is none, and infinite where a resistance of 0 fails. */
    public record Outcome(Verdict verdict, @Nullable Double utilisation) {}

    /** A value is null where the field is absent, and nothing stands in for it. */
    public record FieldChange(
            String field, @Nullable Value before, @Nullable Value after) {}

    /**
     * A way in which an item may have been made to pass on paper.
     *
     * @param detail what it is about, such as the names of the loads; may be empty
     */
    public record Doubt(Kind kind, String detail) {
        public enum Kind {
            LOAD_REMOVED,
            LOAD_FELL,
            NOW_MANUAL,
            WAIVER_ADDED,
            SAME_REFERENCE
        }
    }

    public boolean needsAttention() {
        return gotWorse || !doubts.isEmpty();
    }
}
