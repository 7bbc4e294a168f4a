package org.jointcheck.result;

import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;

/**
 * A checking engineer's acceptance of findings, on record.
 *
 * @param item an id, or its start and a {@code *}; likewise {@code rule}
 * @param by may be empty
 */
public record Waiver(String item, String rule, String reason, String by, Location location) {
    /** @throws InputException if it gives no reason */
    public Waiver {
        if (reason.isBlank()) {
            throw new InputException(location, "reason", "is required: a waiver must say why");
        }
    }

    boolean concerns(ItemResult result) {
        return matches(item, result.id());
    }

    /** A finding that nobody objects to needs no waiver. */
    boolean covers(Finding finding) {
        String other = finding.alsoWaivedAs();
        return (matches(rule, finding.rule().id()) || (other != null && matches(rule, other)))
                && (finding.verdict() != Verdict.PASS || finding.status().isWorseThan(Status.PASS));
    }

    private static boolean matches(String pattern, String name) {
        return pattern.endsWith("*") ? name.regionMatches(0, pattern, 0, pattern.length() - 1) : pattern.equals(name);
    }
}
