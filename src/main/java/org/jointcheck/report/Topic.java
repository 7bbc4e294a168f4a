package org.jointcheck.report;

import java.util.Comparator;
import java.util.List;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;

/** The lists into which a report for people divides an item's findings. */
public enum Topic {
    CHECKS("Resistance checks"),
    LIMITS("Limits and detailing"),
    REMARKS("Other findings");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** A resistance without a demand is a step on the way, and comes after the checks. */
    public List<Finding> of(ItemResult item) {
        return item.findings().stream()
                .filter(finding -> of(finding.measure()) == this)
                .sorted(Comparator.comparing(finding -> finding.measure() instanceof Measure.Resistance resistance
                        && resistance.demand() == null
                        && finding.status() == Status.INFO))
                .toList();
    }

    private static Topic of(Measure measure) {
        if (measure instanceof Measure.Resistance) {
            return CHECKS;
        }
        return measure instanceof Measure.Limit limit && (limit.min() != null || limit.max() != null)
                ? LIMITS
                : REMARKS;
    }
}
