package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jointcheck.engine.Entry.Listed;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Finding;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/** Everything that the rules have found about one item so far. */
final class Ledger {
    private static final RuleInfo NO_CHECK = RuleInfo.builtIn(
            "jointcheck/rules/no-check",
            "No resistance or classification rule applied",
            "See that the rules cover this kind of item.");

    /** Drools does not fire in input order. A shorter part first puts bolt2 before bolt10, and the chord before its braces. */
    private static final Comparator<Listed> BY_RULE_AND_PART = Comparator.comparingInt(Listed::order)
            .thenComparingInt(listed -> listed.part().length())
            .thenComparing(Listed::part);

    private static final Comparator<Listed> BY_SEVERITY = Comparator.<Listed, Status>comparing(
                    listed -> listed.finding().status())
            .thenComparingDouble(Listed::strain);

    private record Keyed<V>(int order, String key, V value) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Listed> decisions = new ArrayList<>();
    private final List<Keyed<String>> classes = new ArrayList<>();
    private final List<Keyed<Assessment.Amount>> values = new ArrayList<>();
    private final List<Keyed<String>> assumptions = new ArrayList<>();
    private final List<Keyed<String>> refusals = new ArrayList<>();
    private final List<Keyed<WorstCase>> worstCases = new ArrayList<>();
    private final List<StrayForces.Force> withoutMethod = new ArrayList<>();

    void addWithoutMethod(StrayForces.Force force) {
        withoutMethod.add(force);
    }

    /** None where a limit of the method is violated: nothing is said about any force then. */
    List<StrayForces.Force> withoutMethod() {
        boolean notCovered = !withoutMethod.isEmpty()
                && entries.stream()
                        .flatMap(entry -> entry.listed().stream())
                        .anyMatch(listed -> listed.finding().verdict() == Verdict.NOT_COVERED);
        return notCovered ? List.of() : withoutMethod;
    }

    /** Of the checks that pass or fail, in each load case. */
    Series highestUtilisation(int loadCount) {
        return Series.of(
                loadCount,
                load -> entries.stream()
                        .mapToDouble(entry -> entry.bindingUtilisation(load))
                        .reduce(0, Math::max));
    }

    void refuse(VettedRule rule, String field, String message) {
        refusals.add(new Keyed<>(rule.order(), field, message));
    }

    boolean hasRefusals() {
        return !refusals.isEmpty();
    }

    void fear(VettedRule rule, WorstCase worst) {
        worstCases.add(new Keyed<>(rule.order(), worst.field(), worst));
    }

    void assume(VettedRule rule, String field, String value) {
        assumptions.add(new Keyed<>(rule.order(), field, value));
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    void addDecision(VettedRule rule, Finding basis) {
        decisions.add(new Listed(rule.order(), Objects.requireNonNullElse(basis.part(), ""), 0, 0, basis));
    }

    void classify(VettedRule rule, String key, String name) {
        classes.add(new Keyed<>(rule.order(), key, name));
    }

    void publish(VettedRule rule, String key, Assessment.Amount value) {
        values.add(new Keyed<>(rule.order(), key, value));
    }

    /** Changes the findings of an outcome's rule and part that have the outcome's status. */
    void amend(Outcome outcome, UnaryOperator<Finding> change) {
        for (Entry entry : entries) {
            if (entry.ruleId().equals(outcome.rule()) && entry.part().equals(outcome.part())) {
                entry.listed()
                        .replaceAll(listed -> listed.finding().status() == outcome.status()
                                ? listed.with(change.apply(listed.finding()))
                                : listed);
            }
        }
    }

    /** The least resistance or value, the highest utilisation, or whether any fails, in each load case; a null part is any part. */
    Series lookUp(Source.OfFindings source, @Nullable String part, int loadCount) {
        List<Entry> selected = new ArrayList<>();
        for (Entry entry : entries) {
            if (source.rules().contains(entry.ruleId()) && (part == null || part.equals(entry.part()))) {
                selected.add(entry);
            }
        }
        if (source.figure() == Source.Figure.FAILURE) {
            return Series.of(loadCount, load -> Values.of(selected.stream().anyMatch(entry -> entry.fails(load))));
        }
        boolean highest = source.figure() == Source.Figure.UTILISATION;
        return Series.of(loadCount, load -> {
            double found = Values.ABSENT;
            for (Entry entry : selected) {
                double figure = entry.figure(source.figure(), load);
                found = Values.isAbsent(found) || (highest ? figure > found : figure < found) ? figure : found;
            }
            return found;
        });
    }

    Optional<String> weakest(String tag) {
        List<Entry> tagged = entries.stream()
                .filter(entry -> entry.rule().text().tags().contains(tag))
                .toList();
        double least = tagged.stream().mapToDouble(Entry::leastResistance).min().orElse(Double.POSITIVE_INFINITY);
        return tagged.stream()
                .filter(entry -> Double.isFinite(least) && Tolerance.atMost(entry.leastResistance(), least))
                .min(Comparator.comparingInt(entry -> entry.rule().order()))
                .map(Entry::ruleId);
    }

    /** {@code further} are the findings that no rule makes. */
    Ruling close(boolean allCases, List<Finding> further) {
        return new Ruling(
                assessment(allCases, further),
                byRuleAndKey(refusals)
                        .map(each -> new Ruling.Refusal(each.key(), each.value()))
                        .toList(),
                byRuleAndKey(worstCases).map(Keyed::value).distinct().toList());
    }

    private static <V> Stream<Keyed<V>> byRuleAndKey(List<Keyed<V>> keyed) {
        return keyed.stream()
                .sorted(Comparator.<Keyed<V>>comparingInt(Keyed::order).thenComparing(Keyed::key));
    }

    private Assessment assessment(boolean allCases, List<Finding> further) {
        List<Finding> findings = findings(allCases);
        findings.addAll(further);
        boolean judged = entries.stream().anyMatch(Entry::classifies)
                || findings.stream()
                        .anyMatch(finding ->
                                finding.isBindingCheck() || finding.verdict().compareTo(Verdict.INCOMPLETE) >= 0);
        if (!judged) {
            findings.add(Finding.remark(NO_CHECK, Status.NOT_CHECKED, ""));
        }
        return new Assessment(
                findings,
                inOrder(classes),
                inOrder(values),
                decisions.stream().sorted(BY_RULE_AND_PART).map(Listed::finding).toList(),
                assumptions.stream()
                        .sorted(Comparator.comparingInt(Keyed::order))
                        .map(each -> new Assumption(each.key(), each.value()))
                        .distinct()
                        .toList());
    }

    /** Of several findings of one rule for one part (and, for all cases, one load case), the worst is kept. */
    private List<Finding> findings(boolean allCases) {
        Comparator<Listed> identity = allCases ? BY_RULE_AND_PART.thenComparingInt(Listed::load) : BY_RULE_AND_PART;
        List<Listed> all = new ArrayList<>();
        entries.forEach(entry -> all.addAll(entry.listed()));
        all.sort(identity.thenComparing(BY_SEVERITY.reversed()).thenComparingInt(Listed::load));
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || identity.compare(all.get(i - 1), all.get(i)) != 0) {
                findings.add(all.get(i).finding());
            }
        }
        return findings;
    }

    /** A later rule has the last word on a key. */
    private static <V> Map<String, V> inOrder(List<Keyed<V>> keyed) {
        Map<String, V> map = new LinkedHashMap<>();
        keyed.stream().sorted(Comparator.comparingInt(Keyed::order)).forEach(each -> map.put(each.key(), each.value()));
        return map;
    }
}
