package org.jointcheck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jointcheck.Fixtures;
import org.jointcheck.result.Step;
import org.junit.jupiter.api.Test;

class ConditionTest {
    @Test
    void aConditionThatComparesNothingIsNotRepeated() {
        Step step = condition(Fixtures.exampleItem("seat"), "din18800-1/seat/contact");

        assertThat(step.formula()).isEqualTo("not tying");
        assertThat(step.numbers()).isEqualTo(step.formula());
    }

    @Test
    void onlyItsComparisonsGetTheirNumbers() {
        Step step = condition(Fixtures.exampleItem("member", "{loads: [{N: -100}]}"), "en1993-1-1/section/compression");

        assertThat(step.formula()).isEqualTo("N < 0 and withinClasses");
        assertThat(step.numbers()).isEqualTo("−100000 < 0");
    }

    @Test
    void ofSeveralAlternativesTheOneThatHoldsIsNamed() {
        ObjectNode joint = Fixtures.item(Fixtures.K_JOINT, "{loads: [{N1: -200, N2: 200, N0: 0, Mop1: 1}]}");

        assertThat(condition(joint, "en1993-1-8/rhs-moment/interaction").formula())
                .isEqualTo("Mop ≠ 0");
    }

    private static Step condition(JsonNode item, String rule) {
        return Fixtures.finding(Fixtures.check(item), rule).explanation().steps(Notation.PLAIN).stream()
                .filter(step -> step.kind() == Step.Kind.CONDITION)
                .findFirst()
                .orElseThrow();
    }
}
