package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HollowSectionTest {
    private static final Catalogue CATALOGUE = Tables.SHIPPED;

    /** The figures that EN 10210-2 and EN 10219-2 tabulate for SHS 100x5. */
    @ParameterizedTest
    @CsvSource({"HOT, 1873, 55.9e3, 66.4e3", "COLD, 1836, 54.2e3, 64.6e3"})
    void hasTheTabulatedProperties(Forming forming, double area, double elastic, double plastic) {
        HollowSection section = CATALOGUE.cornerRadii().section(100, 100, 5, forming, null);

        assertThat(section.area()).isCloseTo(area, within(0.5));
        assertThat(section.elasticModulus()).isCloseTo(elastic, within(50.0));
        assertThat(section.plasticModulus()).isCloseTo(plastic, within(50.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RHS 250x150x8   | 250 | 150 | 8   |
            RHS 150x250x8   | 150 | 250 | 8   |
            RHS200×100×8.0  | 200 | 100 | 8   |
            RHS 200/100/8   | 200 | 100 | 8   |
            RRO 200x100x8   | 200 | 100 | 8   |
            SHS 100x6,3     | 100 | 100 | 6.3 |
            shs 100x100x5   | 100 | 100 | 5   |
            QRO 100x5       | 100 | 100 | 5   |
            SHSH 100x5      | 100 | 100 | 5   | HOT
            RHSCF 200x100x8 | 200 | 100 | 8   | COLD
            """)
    void readsTheSpellingsOfItsName(String name, double h, double b, double t, Forming forming) {
        assertThat(HollowName.parse(name)).contains(new HollowName(h, b, t, forming));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHS 100", "RHS 200x8", "SHS 200x100x8", "SHS 100x0", "HSS 4x4x1/4", "IPE 300", ""})
    void neverGuessesAtAName(String name) {
        assertThat(HollowName.parse(name)).isEmpty();
    }
}
