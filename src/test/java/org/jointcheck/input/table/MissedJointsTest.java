package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.table.Members.FURTHER_LOAD;
import static org.jointcheck.input.table.Members.HEADER;
import static org.jointcheck.input.table.Members.M1;
import static org.jointcheck.input.table.Members.M2;
import static org.jointcheck.input.table.Members.csv;
import static org.jointcheck.input.table.Members.document;
import static org.jointcheck.input.table.Members.loads;
import static org.jointcheck.input.table.Members.rows;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every sheet and row is read, refused, or named as left out. */
class MissedJointsTest {
    private static final String SOUND = rows(HEADER, M1);
    private static final List<String> WAIVER_COLUMNS = List.of("item", "rule");

    static Stream<String> furtherTables() {
        return Stream.of(
                rows(HEADER.replace("type", "Typ"), M2),
                rows("Hall 4", HEADER.replace("id", "Pos"), M2),
                rows("Pos|Typ|chord.section|chord.grade|brace1.section|gap", "K1|rhs-k|SHS 200x8|S355|SHS 120x5|45"),
                rows("id|load|N|My", "M1|LC2|-600|110"),
                rows(M2),
                rows(FURTHER_LOAD));
    }

    @ParameterizedTest
    @MethodSource("furtherTables")
    void aSheetThatLooksLikeATableOfJointsIsRefusedByName(String table) {
        for (InputSource file :
                List.of(Workbooks.of("Roof", SOUND, "Walls", table), Workbooks.of("Walls", table, "Roof", SOUND))) {
            assertThatThrownBy(() -> check(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("sheet Walls", "id and type");
        }
    }

    @Test
    void otherSheetsAreNamed() {
        InputSource file = Workbooks.of(
                "Cover",
                "Hall 3\nid|4711",
                "Joints",
                SOUND,
                "Empty",
                "",
                "Forces",
                rows("member|node|load|N|Vy|Vz|My|Mz", "1|1|CO1|-600|0|0|5|0"),
                "Summary",
                rows("Pos|Kind|Utilisation", "M1|member|0.82"),
                "#old",
                rows(M2));

        assertThat(document(file).unreadSheets()).containsExactly("Cover", "Forces", "Summary", "#old");
    }

    @ParameterizedTest
    @ValueSource(strings = {M2, "M2|MEMBER", FURTHER_LOAD})
    void aRowAboveTheHeaderIsRefused(String row) {
        assertThatThrownBy(() -> check(csv(';', "Hall 3", row, HEADER, M1)))
                .hasMessageContainingAll("line 2", "above the header");
        assertThatThrownBy(() -> check(Workbooks.of("Joints", rows(row, HEADER, M1))))
                .hasMessageContainingAll("sheet Joints, row 1", "above the header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Project|Hall 3|||2026", "member", "M1", "||||mm|mm|||kN|kNm", "||||||||N|M"})
    void aTitleIsNoRow(String title) {
        assertThat(loads(csv(';', title, HEADER, M1), "N")).containsExactly("-600");
    }

    @Test
    void anotherUnitAboveTheHeaderIsRefused() {
        assertThatThrownBy(() -> check(csv(';', "||||||||Forces [MN]", HEADER, M1)))
                .hasMessageContainingAll("cell I1", "Forces [MN]");
    }

    @Test
    void aRepeatedHeaderIsSkipped() {
        InputSource file =
                csv(',', HEADER, M1, HEADER, FURTHER_LOAD.replace("M1", ""), HEADER.toUpperCase(Locale.ROOT), M2);

        assertThat(loads(file, "My")).containsExactly("5", "110", "5");
    }

    @Test
    void anotherHeaderStartsAnotherTable() {
        InputSource file = csv(';', HEADER, M1, HEADER.replace("N|My", "My|N [MN]"), M2.replace("-1200|5", "5|-1,2"));

        assertThat(loads(file, "N")).containsExactly("-600", "-1200");
    }

    @Test
    void aHeaderOfTwoRowsIsRefused() {
        assertThatThrownBy(() -> check(csv(';', "id|type|||||||Forces [MN]", HEADER, M1)))
                .hasMessageContainingAll("line 2", "a header has one row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#NV", "#DIV/0!", "Err:502", "01. Mär", "1-Mar", "01.03.2026", "2026-03-01"})
    void anErrorOrADateInATextFileIsNoName(String name) {
        assertThat(errors(check(csv(';', HEADER, M1.replace("M1", name)))))
                .contains("cell A2: id: expected a name", name);
        assertThat(errors(check(csv(';', HEADER, M1.replace("LC1", name))))).contains("cell H2: loads.1.name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#12", "#A1", "1.3", "1.3.2", "3-4", "12-Main"})
    void aNameMayLookALittleLikeOne(String name) {
        assertThat(loads(csv(';', HEADER, M1.replace("LC1", name)), "name")).containsExactly(name);
    }

    @Test
    void aPlainTableIsReadAsCarefully() {
        String header = "item|rule|reason";
        String waiver = "M1|*|approved";

        assertThat(PlainTable.read(
                        Survey.of(csv(';', "Project|Hall 3", header, waiver, header, waiver)), WAIVER_COLUMNS))
                .hasSize(2);
        assertThat(PlainTable.read(
                        Survey.of(Workbooks.of("Joints", SOUND, "Ids", "M1|roof", "Waivers", rows(header, waiver))),
                        WAIVER_COLUMNS))
                .hasSize(1);
        assertThatThrownBy(() -> PlainTable.read(Survey.of(csv(';', "M2|*|why", header, waiver)), WAIVER_COLUMNS))
                .hasMessageContainingAll("line 1", "above the header");
        assertThatThrownBy(() -> PlainTable.read(Survey.of(csv(';', header, "M1|*|#REF!")), WAIVER_COLUMNS))
                .hasMessageContainingAll("cell C2", "#REF!");
        assertThatThrownBy(() -> PlainTable.read(
                        Survey.of(Workbooks.of("A", rows(header, waiver), "B", rows("Pos|rule|reason", waiver))),
                        WAIVER_COLUMNS))
                .hasMessageContainingAll("sheet B", "item and rule");
    }
}
