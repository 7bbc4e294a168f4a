package org.jointcheck.report;

import java.util.List;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;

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

    public List<Finding> of(ItemResult item) {
        return item.findings().stream()
                .filter(finding -> of(finding.measure()) == this)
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
