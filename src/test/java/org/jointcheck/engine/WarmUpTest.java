package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** It runs in the background, where a fault would only show as a slower start. */
    @Test
    void theWarmUpRuleCompiles() {
        assertThatCode(WarmUp::sessions).doesNotThrowAnyException();
        assertThatCode(WarmUp::compiler).doesNotThrowAnyException();
    }
}
