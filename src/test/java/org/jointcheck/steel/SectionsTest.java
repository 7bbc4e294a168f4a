package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {
    private static final Sections SECTIONS = Tables.SHIPPED.sections();

    @Test
    void everyRowIsFoundByItsNameAndHasThePublishedArea() {
        assertThat(Tables.BOOK.table("sections").rows()).hasSize(636).allSatisfy(row -> {
            assertThat(SECTIONS.read(row.key()).found().map(NamedSection::name)).contains(row.key());
            SECTIONS.iSection(row.key())
                    .map(ISection::area)
                    .or(() -> SECTIONS.angle(row.key()).map(AngleSection::area))
                    .ifPresent(area ->
                            assertThat(area).as(row.key()).isCloseTo(row.number("A_published"), withinPercentage(1)));
        });
    }

    /** The figures of the mills' section tables. */
    @ParameterizedTest
    @CsvSource({"IPE 300, 8356e4, 628.4e3", "HEB 200, 5696e4, 642.5e3"})
    void hasTheTabulatedProperties(String name, double inertia, double plastic) {
        ISection section = SECTIONS.iSection(name).orElseThrow();
        assertThat(section.inertia()).isCloseTo(inertia, withinPercentage(0.02));
        assertThat(section.plasticModulus()).isCloseTo(plastic, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L 70x7", "L70x70x7", "EQA 70x7", "l 70×7,0"})
    void readsTheSpellingsOfAnAngle(String spelling) {
        assertThat(SECTIONS.angle(spelling)).contains(new AngleSection(70, 70, 7, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HE 200", "IPE 310", "L 70", "EQA 70x50x6", ""})
    void neverGuessesAtAName(String name) {
        assertThat(SECTIONS.iSection(name)).isEmpty();
        assertThat(SECTIONS.angle(name)).isEmpty();
    }
}
