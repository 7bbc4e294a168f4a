package org.jointcheck.engine;

import java.util.List;
import org.jointcheck.result.Assessment;

/**
 * All that one run of the rules says about an item.
 *
 * @param refusals why it cannot exist; if there is one, the assessment is not whole
 */
public record Ruling(Assessment assessment, List<Refusal> refusals, List<WorstCase> worstCases) {
    /** What is wrong with the field at a path. */
    public record Refusal(String field, String message) {}
}
