package org.jointcheck.family.endplate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jointcheck.fact.Formula;
import org.jointcheck.formula.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphaTest {
    private static Optional<Double> read(Formula fits) {
        return Optional.ofNullable(
                Alpha.read(new Corner("", 1, 1, 1.0), fits, 4.45, 8, 0.01).alpha());
    }

    @ParameterizedTest
    @CsvSource({"0, 4.45", "5.851, 5.86", "5.86, 5.86", "7.985, 7.99", "9, 8"})
    void takesTheFirstStepThatFitsWithoutRoundingDrift(double threshold, double expected) {
        assertThat(read(trial -> Values.of(trial[0] >= threshold))).contains(expected);
    }

    @Test
    void isAbsentIfTheCurveCannotBeTold() {
        assertThat(read(trial -> Values.ABSENT)).isEmpty();
    }
}
