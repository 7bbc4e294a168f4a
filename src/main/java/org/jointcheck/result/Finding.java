package org.jointcheck.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jointcheck.formula.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What one rule says about one part of an item under one load case.
 *
 * @param part null where it concerns the whole item
 * @param loadCase null where it does not depend on a load
 * @param supersededBy the method that took over from the one whose limit this finding violates
 * @param waiver by which an engineer has accepted it
 * @param alsoWaivedAs the id of another rule that objects to the same thing, so that its waiver covers this finding too
 */
public record Finding(
        RuleInfo rule,
        Status status,
        @Nullable String part,
        @Nullable String loadCase,
        Measure measure,
        Explanation explanation,
        @Nullable String supersededBy,
        @Nullable Waiver waiver,
        @Nullable String alsoWaivedAs) {

    /** Orders by status, then by utilisation: the worst comes last. */
    public static final Comparator<Finding> BY_SEVERITY =
            Comparator.comparing(Finding::status).thenComparingDouble(Finding::strain);

    /** A finding that only a waiver of its own rule covers. */
    public Finding(
            RuleInfo rule,
            Status status,
            @Nullable String part,
            @Nullable String loadCase,
            Measure measure,
            Explanation explanation,
            @Nullable String supersededBy,
            @Nullable Waiver waiver) {
        this(rule, status, part, loadCase, measure, explanation, supersededBy, waiver, null);
    }

    /** A finding as a rule makes it: not waived. */
    public Finding(
            RuleInfo rule,
            Status status,
            @Nullable String part,
            @Nullable String loadCase,
            Measure measure,
            Explanation explanation,
            @Nullable String supersededBy) {
        this(rule, status, part, loadCase, measure, explanation, supersededBy, null);
    }

    /** A finding about the whole item that is only a sentence. */
    public static Finding remark(RuleInfo rule, Status status, String remark) {
        return new Finding(rule, status, null, null, Measure.NONE, Explanation.of(remark), null);
    }

    public Finding withStatus(Status other) {
        return new Finding(rule, other, part, loadCase, measure, explanation, supersededBy, waiver, alsoWaivedAs);
    }

    public Finding supersededBy(String method) {
        return new Finding(rule, status, part, loadCase, measure, explanation, method, waiver, alsoWaivedAs);
    }

    public Finding alsoWaivedAs(@Nullable String otherRule) {
        return new Finding(rule, status, part, loadCase, measure, explanation, supersededBy, waiver, otherRule);
    }

    public Finding waivedBy(Waiver granted) {
        return new Finding(rule, status, part, loadCase, measure, explanation, supersededBy, granted, alsoWaivedAs);
    }

    /** Whether every report says the same of both. */
    public boolean readsLike(Finding other) {
        return status == other.status
                && Objects.equals(part, other.part)
                && Objects.equals(loadCase, other.loadCase)
                && Objects.equals(supersededBy, other.supersededBy)
                && Objects.equals(waiver, other.waiver)
                && Objects.equals(rule, other.rule)
                && measure.equals(other.measure)
                && explanation.isLike(other.explanation);
    }

    public OptionalDouble utilisation() {
        return measure instanceof Measure.Resistance check ? check.utilisation() : OptionalDouble.empty();
    }

    /** Whether it is a resistance check that counts: one that passes or fails. */
    public boolean isBindingCheck() {
        return measure instanceof Measure.Resistance && (status == Status.PASS || status == Status.FAIL);
    }

    /** The utilisation for ranking: unlimited where a resistance of 0 fails, 0 where there is none. */
    public double strain() {
        return utilisation().orElse(isBindingCheck() && status == Status.FAIL ? Double.POSITIVE_INFINITY : 0);
    }

    /** The highest utilisation of some findings; infinite where a resistance of 0 fails, and empty if none has one. */
    public static Optional<Double> highest(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.utilisation().isPresent() || finding.strain() > 0)
                .map(Finding::strain)
                .max(Comparator.naturalOrder());
    }

    /** The best verdict that an item with this finding can have. */
    public Verdict verdict() {
        return status.verdict(rule.authority() == Authority.PROPOSAL, supersededBy != null);
    }

    /** Whether there is anything in it to waive: it keeps its item from passing, or it warns. */
    public boolean isObjection() {
        return verdict() != Verdict.PASS || status.isWorseThan(Status.PASS);
    }

    /** Its figures in words, such as {@code 212.1 kN > 108.9 kN}; empty if it has none. */
    public String figures(Notation notation) {
        return measure.describe(measure instanceof Measure.Limit ? explanation.subject(notation) : "");
    }

    /** The input that is missing, and the rule's remark; may be empty. */
    public String comment() {
        List<String> missing = explanation.missingFields();
        return missing.isEmpty()
                ? explanation.remark()
                : ("Missing input: " + String.join(", ", missing) + ". " + explanation.remark()).strip();
    }

    /** The title, the figures and the comment. */
    public String reason() {
        String figures = figures(Notation.PLAIN);
        String comment = comment();
        return rule.title() + (figures.isEmpty() ? "" : ": " + figures) + (comment.isEmpty() ? "." : ". " + comment);
    }

    /** What to do about it; empty if there is nothing to do, or only input to add. */
    public String remedy() {
        boolean needed = status.isWorseThan(Status.PASS)
                && supersededBy == null
                && explanation.missingFields().isEmpty();
        return needed ? rule.remedy() : "";
    }

    /** The reason and the remedy. */
    public String message() {
        return remedy().isEmpty() ? reason() : reason() + " " + remedy();
    }
}
