package org.jointcheck.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.Fixtures;
import org.jointcheck.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How gaps are filled: above all, that a user's text stays as it is. */
class PhrasesTest {
    private final Language german = Fixtures.RULES.translations().find("de").orElseThrow();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            expected a number, not 'ca. 1.5; or Less' | erwartet wird eine Zahl, nicht 'ca. 1.5; or Less'
            no item has the id 'pass'; did you mean K1 or K2? | keine Position hat die id 'pass'; gemeint ist vielleicht K1 oder K2?
            member pass at node 1.5 has no row | Stab pass hat am Knoten 1.5 keine Zeile
            Dead and Live, W1.2 and 3 more: a load case. | Dead and Live, W1.2 und 3 weitere: ein Lastfall.
            also names the item at a.csv, line 7, cell D7 | benennt auch die Position in a.csv, Zeile 7, Zelle D7
            unknown class '7.7'; use one of 8.8, 10.9 | unbekannte Festigkeitsklasse '7.7'; möglich sind: 8.8, 10.9
            cannot hold gap of K1; correct that, or keep the edits as JSON | kann gap von K1 nicht aufnehmen; das berichtigen, oder die Änderungen als JSON sichern
            '1.200' is ambiguous; write 1.2 or 1200 | '1.200' ist mehrdeutig; 1,2 oder 1200 schreiben
            """)
    void aGapIsFilledAsItsKindSays(String english, String expected) {
        assertThat(german.say(english)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line 7, cell D7 | Zeile 7, Zelle D7
            line 2.csv, line 3 | line 2.csv, Zeile 3
            hall.xlsx, sheet Row 1 to 4, row 3 | hall.xlsx, Blatt Row 1 to 4, Zeile 3
            1 to 2.csv, rows 3 to 7, 9 to 12 | 1 to 2.csv, Zeilen 3 bis 7, 9 bis 12
            """)
    void aPlaceKeepsTheNamesOfItsFileAndSheet(String english, String expected) {
        assertThat(german.place(english)).isEqualTo(expected);
    }
}
