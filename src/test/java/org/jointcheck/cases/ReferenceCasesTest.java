package org.jointcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseHoldsAndEveryRuleIsExercised() {
        CaseRunner runner = new CaseRunner(Fixtures.CHECKER);
        List<DynamicTest> tests = new ArrayList<>();
        CaseFiles.shipped().forEach(reference -> {
            String name = reference.file() + ": " + reference.name();
            tests.add(DynamicTest.dynamicTest(
                    name, () -> assertThat(runner.run(reference)).as(name).isEmpty()));
        });
        tests.add(DynamicTest.dynamicTest(
                "the cases exercise every rule, both ways where it has two",
                () -> assertThat(runner.gaps(Fixtures.RULES.all())).isEmpty()));
        return tests.stream();
    }

    @Test
    void aWrongExpectationIsReported() {
        JsonNode expect = Fixtures.json("""
                {verdict: 'fail', absent: ['en1993-1-8/rhs/weld'],
                 findings: [{rule: 'en1993-1-8/rhs-k-gap/chord-face', resistance: 600}, {rule: 'no/such/rule'}]}
                """);
        var reference =
                new ReferenceCase("cases.json", "wrong", "EN", false, Fixtures.item(Fixtures.K_JOINT), 0.005, expect);

        assertThat(new CaseRunner(Fixtures.CHECKER).run(reference))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("verdict is \"pass\", expected \"fail\""),
                        line -> assertThat(line).contains("chord-face: resistance is 606.62", "expected 600"),
                        line -> assertThat(line).isEqualTo("no/such/rule: is missing"),
                        line -> assertThat(line).isEqualTo("en1993-1-8/rhs/weld: should be absent"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{expect: {absent: 'a/b/c'}}",
                "{expect: {findings: {rule: 'a/b/c'}}}",
                "{expect: {findings: ['a/b/c']}}",
                "{options: '--compare'}"
            })
    void aCaseThatWouldHoldWhateverComesOutIsRefused(String patch) {
        InputSource file = InputSource.of("cases.json", "[" + Fixtures.item("{item: {}, expect: {}}", patch) + "]");

        assertThatThrownBy(() -> ReferenceCase.readAll(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a");
    }
}
