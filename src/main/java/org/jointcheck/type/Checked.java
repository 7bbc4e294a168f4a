package org.jointcheck.type;

import java.util.List;
import org.jointcheck.result.Assessment;
import org.jspecify.annotations.Nullable;

/** What the rules have made of an item, for its sketch. */
public record Checked(Assessment assessment, List<String> loadCases) {
    /** A value that a rule has published, in the unit of the result; null if none has. */
    public @Nullable Double value(String key) {
        Assessment.Amount amount = assessment.values().get(key);
        return amount == null ? null : amount.value();
    }
}
