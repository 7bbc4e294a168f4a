package org.jointcheck.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.jointcheck.input.table.Heading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    /** A pound is 0.45359237 kg, at 9.80665 m/s²; a foot has 12 inches of 25.4 mm. */
    @ParameterizedTest
    @CsvSource({
        "ft, LENGTH, 304.8",
        "lb, FORCE, 0.0044482216152605",
        "kips, FORCE, 4.4482216152605",
        "kncm, MOMENT, 0.01",
        "nmm, MOMENT, 0.000001",
        "mnm, MOMENT, 1000",
        "tonfm, MOMENT, 9.80665",
        "kipft, MOMENT, 1.3558179483314004",
        "kn/cm2, STRESS, 10"
    })
    void aUnitIsConverted(String spelling, Unit wanted, BigDecimal factor) {
        assertThat(Spellings.factor(spelling, wanted).orElseThrow()).isEqualByComparingTo(factor);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "ton", "tons", "kg", "k", "tm", "kgm", ""})
    void anAmbiguousUnitIsOfNoKind(String spelling) {
        assertThat(Unit.values())
                .allSatisfy(unit -> assertThat(Spellings.factor(spelling, unit)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"gap (in), LENGTH", "gap [ft], LENGTH", "N [lb], FORCE"})
    void aTableOfJointsTakesNoUnitThatMayBeALabel(String header, Unit wanted) {
        assertThat(Heading.of(header).factorTo(wanted)).isEmpty();
    }
}
