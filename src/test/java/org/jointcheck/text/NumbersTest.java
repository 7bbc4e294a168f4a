package org.jointcheck.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.jointcheck.result.Measure;
import org.jointcheck.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"1.004, 1.01", "1.0, 1.00", "1.0000000001, 1.00", "0.56, 0.56", "0.5601, 0.57", "0, 0.00"})
    void aUtilisationIsRoundedUp(double value, String printed) {
        assertThat(Numbers.utilisation(value)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource({
        "606.62, 606.6",
        "0.0329691, 0.03297",
        "59242.5, 59243",
        "-0.0, 0",
        "-0.55, -0.55",
        "1.2345e11, 1.235e11",
        "9.99996, 10",
        "1000, 1000",
        "0.001, 0.001"
    })
    void aFigureHasFourSignificantDigits(double value, String printed) {
        assertThat(Numbers.brief(value)).isEqualTo(printed);
    }

    @Test
    void aValueJustBeyondItsLimitNeverReadsAsEqualToIt() {
        assertThat(new Measure.Limit(35.0004, null, 35.0, Unit.NONE).describe("b/t"))
                .isEqualTo("b/t = 35.0004, limit: at most 35");
    }

    @Test
    void roundsAsDecimalArithmeticDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            BigDecimal written = BigDecimal.valueOf(random.nextInt(199_999) - 99_999L, 1 + random.nextInt(5));

            assertThat(Numbers.brief(written.doubleValue()))
                    .isEqualTo(written.round(new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
