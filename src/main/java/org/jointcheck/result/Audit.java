package org.jointcheck.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.Scalars;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

/** Compares what a designer claims for an item with its result. */
public final class Audit {
    /** How far a claim may lie on the unsafe side, as rounding explains. */
    private static final double ALLOWANCE = 0.02;

    private static final String REMEDY = "Ask the designer for the calculation behind the claim.";
    private static final String CLAIMED = "claimed";
    private static final String NOT_COVERED = ", but no method covers the item.";
    private static final RuleInfo UTILISATION =
            RuleInfo.builtIn("jointcheck/audit/utilisation", "Audit of the utilisation", REMEDY);
    private static final RuleInfo RESISTANCE =
            RuleInfo.builtIn("jointcheck/audit/resistance", "Audit of the resistance", REMEDY);
    private static final RuleInfo CLASSIFICATION =
            RuleInfo.builtIn("jointcheck/audit/classification", "Audit of the classification", REMEDY);

    private record Compared(String remark, Map<String, Double> values) implements Explanation {}

    private final Assessment assessment;
    private final boolean covered;

    private Audit(Assessment assessment) {
        this.assessment = assessment;
        this.covered = assessment.findings().stream().noneMatch(finding -> finding.verdict() == Verdict.NOT_COVERED);
    }

    /**
     * The assessment with a finding for each claim.
     *
     * @param resistanceKey the value that a claimed resistance is compared with; else the governing finding's counts
     */
    public static Assessment of(Assessment assessment, Attachments.Claimed claimed, Optional<String> resistanceKey) {
        Audit audit = new Audit(assessment);
        List<Finding> findings = new ArrayList<>(assessment.findings());
        if (claimed.utilisation() != null) {
            findings.add(audit.utilisation(claimed.utilisation()));
        }
        if (claimed.resistance() != null) {
            findings.add(audit.resistance(claimed.resistance(), resistanceKey));
        }
        if (claimed.classification() != null && !claimed.classification().isEmpty()) {
            findings.add(audit.classification(claimed.classification()));
        }
        return assessment.withFindings(findings);
    }

    public static boolean made(Finding finding) {
        return finding.explanation() instanceof Compared;
    }

    /** The findings on claims that the result does not bear out. */
    public static List<Finding> disputes(ItemResult item) {
        return item.findings().stream()
                .filter(finding -> made(finding) && finding.status() == Status.WARNING)
                .toList();
    }

    public static Optional<Double> claimedUtilisation(ItemResult item) {
        return item.findings().stream()
                .filter(finding -> made(finding) && finding.rule().equals(UTILISATION))
                .findFirst()
                .map(finding -> finding.explanation().values().get(CLAIMED));
    }

    private Finding utilisation(double claim) {
        String claimed = "Claimed at " + Numbers.claimed(claim);
        double actual = assessment.governing().map(Finding::strain).orElse(Double.NaN);
        if (!covered) {
            return finding(UTILISATION, true, claimed + NOT_COVERED, claim, actual);
        } else if (Double.isNaN(actual)) {
            return finding(UTILISATION, false, claimed + "; there is no result to compare it with.", claim, actual);
        } else if (Double.isInfinite(actual)) {
            return finding(UTILISATION, true, claimed + ", but the resistance is 0.", claim, actual);
        }
        boolean unsafe = Tolerance.below(claim, (1 - ALLOWANCE) * actual);
        String result = (unsafe ? ", but" : " and") + " stands at " + Numbers.utilisation(actual) + ".";
        return finding(UTILISATION, unsafe, claimed + result, claim, actual);
    }

    private Finding resistance(double claim, Optional<String> key) {
        Optional<Assessment.Amount> found = key.isPresent() ? key.map(assessment.values()::get) : governingResistance();
        Unit unit = found.map(Assessment.Amount::unit).orElse(Unit.NONE);
        double actual = found.map(Assessment.Amount::value).orElse(Double.NaN);
        String claimed = "Claimed at " + unit.label(Numbers.exact(claim));
        if (!covered) {
            return finding(RESISTANCE, true, claimed + NOT_COVERED, claim, actual);
        } else if (found.isEmpty()) {
            return finding(RESISTANCE, false, claimed + "; there is no result to compare it with.", claim, actual);
        }
        boolean unsafe = !Tolerance.atMost(claim, (1 + ALLOWANCE) * actual);
        String source = key.orElse(unit == Unit.NONE ? "an interaction governs" : "the governing check");
        String result = (unsafe ? ", but" : " and") + " stands at " + unit.format(actual) + " (" + source + ").";
        return finding(RESISTANCE, unsafe, claimed + result, claim, actual);
    }

    private Optional<Assessment.Amount> governingResistance() {
        return assessment
                .governing()
                .map(finding -> (Measure.Resistance) finding.measure())
                .map(check -> new Assessment.Amount(check.resistance(), check.unit()));
    }

    private Finding classification(Map<String, String> claims) {
        List<String> sentences = new ArrayList<>();
        boolean disputed = !covered;
        for (Map.Entry<String, String> claim : claims.entrySet()) {
            Optional<String> actual = assessment.classification().entrySet().stream()
                    .filter(each -> each.getKey().equalsIgnoreCase(claim.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst();
            boolean agrees = actual.filter(
                            name -> Scalars.agree(name, claim.getValue().strip()))
                    .isPresent();
            disputed |= !agrees;
            String outcome = agrees
                    ? ", as found."
                    : actual.map(name -> ", but it is " + name + ".").orElse(", but the result has no such class.");
            sentences.add("Claimed " + claim.getKey() + " " + claim.getValue() + outcome);
        }
        if (!covered) {
            sentences.add("No method covers the item.");
        }
        return finding(CLASSIFICATION, disputed, String.join(" ", sentences), Double.NaN, Double.NaN);
    }

    private static Finding finding(RuleInfo rule, boolean disputed, String remark, double claim, double actual) {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(CLAIMED, claim);
        values.put("result", actual);
        values.values().removeIf(value -> !Double.isFinite(value));
        Status status = disputed ? Status.WARNING : Status.INFO;
        return new Finding(
                rule,
                status,
                null,
                null,
                Measure.NONE,
                new Compared(remark, Collections.unmodifiableMap(values)),
                null);
    }
}
