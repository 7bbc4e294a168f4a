package org.jointcheck.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** A candidate and what the rules make of it. */
record Trial(Design design, ItemResult result) {
    static final Comparator<Trial> CLOSEST_FIRST = Comparator.comparing(Trial::standing)
            .thenComparingDouble(Trial::overload)
            .thenComparingLong(trial -> trial.obstacles().stream()
                    .map(finding -> finding.rule().id())
                    .distinct()
                    .count());

    /** An existing weld beyond the advised sizes is only warned of, but a new one must not be proposed. */
    static final String WELD_SIZE = "din18800-1/weld/size";

    boolean isValid() {
        return result.verdict() != Verdict.INVALID;
    }

    boolean passes() {
        return result.verdict() == Verdict.PASS && obstacles().isEmpty();
    }

    /** A violated check and a violated limit of a method are equally far from a pass. */
    private Verdict standing() {
        return result.verdict() == Verdict.NOT_COVERED ? Verdict.FAIL : result.verdict();
    }

    /** The utilisation beyond 1. A candidate that no method covers is not known to have any. */
    private double overload() {
        return result.governing().isEmpty()
                ? 0
                : Math.max(0, result.utilisation().orElse(Double.POSITIVE_INFINITY) - 1);
    }

    /** A proposal that holds is named only if nothing else is in the way. */
    List<Finding> obstacles() {
        return Stream.concat(
                        result.obstacles().stream()
                                .filter(finding ->
                                        finding.status() != Status.PASS || result.verdict() == Verdict.NEEDS_APPROVAL),
                        result.findings().stream()
                                .filter(finding -> finding.status() == Status.WARNING
                                        && finding.rule().id().equals(WELD_SIZE)))
                .toList();
    }

    /** The bounds that a rule sets on a part. Both are given by their ends, which the two codes share. */
    Optional<Measure.Limit> limit(String rule, String part) {
        return result.findings().stream()
                .filter(finding -> finding.rule().id().endsWith(rule)
                        && finding.part() != null
                        && finding.part().endsWith(part))
                .map(Finding::measure)
                .filter(Measure.Limit.class::isInstance)
                .map(Measure.Limit.class::cast)
                .findFirst();
    }

    /** Whether some obstacle stands in both with the very same figures, or lacks the same input in both. */
    boolean sharesObstacleWith(Trial other) {
        List<Finding> theirs = other.obstacles();
        return obstacles().stream()
                .filter(mine -> !mine.measure().equals(Measure.NONE)
                        || !mine.explanation().missingFields().isEmpty())
                .anyMatch(mine -> theirs.stream()
                        .anyMatch(finding ->
                                finding.rule().id().equals(mine.rule().id())
                                        && Objects.equals(finding.part(), mine.part())
                                        && finding.measure().equals(mine.measure())
                                        && finding.explanation()
                                                .missingFields()
                                                .equals(mine.explanation().missingFields())));
    }
}
