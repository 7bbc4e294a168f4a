package org.jointcheck.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.Assumption;
import org.jointcheck.unit.Unit;

/**
 * What the rules make of an item.
 *
 * @param classification such as the zone; a class that is a number is written as one
 * @param values derived quantities, each in its own unit
 * @param decisions the calculations behind the classification and the values
 * @param assumptions what the rules took for absent fields; the item's result lists them with those made in reading it
 */
public record Assessment(
        List<Finding> findings,
        Map<String, String> classification,
        Map<String, Amount> values,
        List<Finding> decisions,
        List<Assumption> assumptions) {
    public static final Assessment NONE = new Assessment(List.of(), Map.of(), Map.of(), List.of(), List.of());

    /** A number in the unit that it names. */
    public record Amount(double value, Unit unit) {}

    public Assessment {
        findings = List.copyOf(findings);
        classification = Collections.unmodifiableMap(new LinkedHashMap<>(classification));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        decisions = List.copyOf(decisions);
        assumptions = List.copyOf(assumptions);
    }

    Optional<Finding> governing() {
        return findings.stream().filter(Finding::isBindingCheck).max(Comparator.comparingDouble(Finding::strain));
    }

    /** With one more finding at the end. */
    public Assessment with(Finding further) {
        return withFindings(Stream.concat(findings.stream(), Stream.of(further)).toList());
    }

    Assessment withFindings(List<Finding> others) {
        return new Assessment(others, classification, values, decisions, assumptions);
    }
}
