package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jointcheck.engine.RuleSet;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.type.ItemType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No rule of any type, when it is switched off, stops the run or lets an item pass with other findings. */
class SwitchedOffTest {
    /** Not the shared ones, since this test changes them. */
    private static final Rules RULES = Rules.of(Path.of("rules"));

    private static final JointCheck CHECKER = JointCheck.with(RULES);

    @ParameterizedTest
    @MethodSource("org.jointcheck.Fixtures#typeExamples")
    void eachRuleInTurn(Path example) throws ReflectiveOperationException {
        ItemResult whole = check(example);
        ItemType type = RULES.types().find(whole.type(), whole.basis().code()).orElseThrow();
        // An overlay for each rule would compile the family some hundred times, so the switch is set directly.
        Map<?, ?> rules = (Map<?, ?>) open(RuleSet.class, "rules").get(RULES.ruleSet(type));
        for (Map.Entry<?, ?> rule : rules.entrySet()) {
            Object vetted = ((Supplier<?>) rule.getValue()).get();
            Field switchedOffBy = open(vetted.getClass(), "switchedOffBy");
            switchedOffBy.set(vetted, "ours");
            try {
                ItemResult item = check(example);
                if (item.verdict() != Verdict.INCOMPLETE) {
                    assertThat(summary(item)).as("%s", rule.getKey()).isEqualTo(summary(whole));
                }
            } finally {
                switchedOffBy.set(vetted, null);
            }
        }
    }

    private static ItemResult check(Path example) {
        return CHECKER.check(example).items().get(0);
    }

    private static List<String> summary(ItemResult item) {
        return item.findings().stream()
                .map(finding -> finding.rule().id() + " " + finding.status() + " " + finding.measure())
                .toList();
    }

    private static Field open(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
