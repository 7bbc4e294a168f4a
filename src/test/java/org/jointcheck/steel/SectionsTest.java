package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {
    private static final RuleBook BOOK = new RuleBook(RuleFolder.read(Path.of("rules")));
    private static final Sections SECTIONS = Catalogue.of(BOOK).sections();

    @Test
    void everyAreaIsThePublishedOne() {
        assertThat(BOOK.table("sections").rows()).hasSize(192).allSatisfy(row -> {
            double area = SECTIONS.iSection(row.key())
                    .map(ISection::area)
                    .or(() -> SECTIONS.angle(row.key()).map(AngleSection::area))
                    .orElseThrow();
            assertThat(area).as(row.key()).isCloseTo(row.number("A_published"), withinPercentage(0.6));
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
    @CsvSource({
        "HEB200, HEB 200",
        "HE 200 B, HEB 200",
        "he200b, HEB 200",
        "IPB 200, HEB 200",
        "HE-A 240, HEA 240",
        "IPBl 240, HEA 240",
        "IPBv 300, HEM 300",
        "ipe300, IPE 300"
    })
    void readsTheSpellingsOfAnISection(String spelling, String name) {
        assertThat(SECTIONS.iSection(spelling)).contains(SECTIONS.iSections().get(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L 70x7", "L70x70x7", "EQA 70x7", "l 70×7,0"})
    void readsTheSpellingsOfAnAngle(String spelling) {
        assertThat(SECTIONS.angle(spelling)).contains(new AngleSection(70, 70, 7, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HE 200", "IPE 310", "HEAA 200", "IPE A 300", "L 70", "EQA 70x50x6", ""})
    void neverGuessesAtAName(String name) {
        assertThat(SECTIONS.iSection(name)).isEmpty();
        assertThat(SECTIONS.angle(name)).isEmpty();
    }
}
