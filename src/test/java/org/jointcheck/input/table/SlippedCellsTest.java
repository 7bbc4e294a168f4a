package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.table.Members.HEADER;
import static org.jointcheck.input.table.Members.M1;
import static org.jointcheck.input.table.Members.M2;
import static org.jointcheck.input.table.Members.csv;
import static org.jointcheck.input.table.Members.loads;

import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stray delimiters and quotation marks in a text file. */
class SlippedCellsTest {
    private static final String WITH_NOTE = HEADER + "|note";
    private static final String SLIPPED = M2.replace("-1200|5", "-600|0|110|");

    private static void stream(InputSource file) {
        Sheets.read(Survey.of(file), cells -> cells.get(0).text().equals("member"), new NumberStyle(null), sheet ->
                (line, cells) -> {});
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void aRowThatIsLongerThanTheOthersSpoilsItsItem(char delimiter) {
        CheckResult result = check(csv(delimiter, WITH_NOTE, SLIPPED, M1 + "|"));

        assertThat(errors(result)).contains("line 2: this row has 12 cells, and the header 11");
        assertThat(result.items()).extracting(ItemResult::verdict).containsExactly(Verdict.INVALID, Verdict.PASS);
    }

    @Test
    void aLoneRowMustNotBeLongerThanItsHeader() {
        assertThat(errors(check(csv(',', WITH_NOTE, SLIPPED)))).contains("line 2", "a decimal comma");
    }

    @Test
    void everyRowMayEndInADelimiter() {
        assertThat(loads(csv(',', HEADER, M1 + "|", M2 + "|"), "N")).containsExactly("-600", "-1200");
    }

    @Test
    void anyOtherTableIsRefusedForSuchARowButNotForAProgramsNextTable() {
        assertThatThrownBy(() -> stream(csv(',', "member|N|My", "1|-600|0|", "2|-600|")))
                .hasMessageContaining("line 2: this row has 4 cells");
        stream(csv(',', "member|N|My", "1|-600|0", "TABLE: Joints", "joint|x|y|z", "1|0|0|"));
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void dittoMarksAreRefusedInAnyColumn(char delimiter) {
        for (InputSource file : new InputSource[] {
            csv(delimiter, WITH_NOTE, M1 + "|\"", M2 + "|\""),
            csv(delimiter, WITH_NOTE, M1 + "|\" too", M2 + "|", M2 + "|\" too"),
            csv(delimiter, WITH_NOTE, M1 + "|\"", M2 + "|\"a quoted note\""),
            csv(delimiter, "note|" + HEADER, "\"|" + M1, "\"|" + M2),
            csv(delimiter, HEADER, M1.replace("LC1", "\""), M2.replace("LC1", "\"")),
            csv(delimiter, "note|comment|" + HEADER, "\"|\"|" + M1)
        }) {
            assertThatThrownBy(() -> check(file)).hasMessageContainingAll("line 2", "ditto mark");
        }
    }

    @Test
    void aNoteMayHaveSeveralLinesAndDelimiters() {
        InputSource file =
                csv(',', "\"Hall 3,\nroof\"", WITH_NOTE, M1 + "|\"see A, B,\nC, and D\n\"", M2 + "|6\" pipe");

        assertThat(loads(file, "N")).containsExactly("-600", "-1200");
    }
}
