package org.jointcheck.calibrate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointcheck.input.InputError;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.unit.Unit;

/**
 * The specimens that a rule is calibrated on.
 *
 * @param test the field under {@code test} that holds the tested resistance
 * @param leftOut how many items were left out, for each reason
 * @param errors of the items that could not be read
 */
public record Sample(
        RuleInfo rule,
        String test,
        Unit unit,
        List<Specimen> specimens,
        Map<Sample.Omission, Integer> leftOut,
        List<InputError> errors,
        Provenance provenance) {

    /** Why an item is no specimen. */
    public enum Omission {
        NOT_SELECTED("notSelected", "not selected"),
        NO_TEST("withoutTest", "without that test result"),
        NO_RESISTANCE("withoutResistance", "for which the rule gives no resistance"),
        INVALID("invalid", "invalid");

        private final String key;
        private final String phrase;

        Omission(String key, String phrase) {
            this.key = key;
            this.phrase = phrase;
        }

        String key() {
            return key;
        }
    }

    /** Such as {@code 26 without that test result}; empty if nothing was left out. */
    String omissions() {
        return leftOut.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey().phrase)
                .collect(Collectors.joining(", "));
    }
}
