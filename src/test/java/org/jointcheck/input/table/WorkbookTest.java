package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.table.Members.FURTHER_LOAD;
import static org.jointcheck.input.table.Members.HEADER;
import static org.jointcheck.input.table.Members.M1;
import static org.jointcheck.input.table.Members.M2;
import static org.jointcheck.input.table.Members.MY;
import static org.jointcheck.input.table.Members.N;
import static org.jointcheck.input.table.Members.loads;
import static org.jointcheck.input.table.Members.rows;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell is read as its user sees it, whichever program wrote the workbook. */
class WorkbookTest {
    private static final InputSource PLAIN = Workbooks.of("Joints", rows(HEADER, M1));

    private static InputSource withCell(InputSource file, String reference, String xml) {
        return Workbooks.patched(
                file, "(?s)<c r=\"" + reference + "\".*?</c>", "<c r=\"" + reference + "\" " + xml + "</c>");
    }

    private static InputSource byScript(InputSource file) {
        return Workbooks.patched(file, "</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
    }

    private static InputSource formatted(String header, double stored, String format) {
        return Workbooks.edited(rows(HEADER.replace("|N|", "|" + header + "|"), M1), sheet -> {
            sheet.value(1, N, stored);
            sheet.style(1, N).format(format).set();
        });
    }

    private static Consumer<Worksheet> merging(int top, int left, int bottom, int right) {
        return sheet -> sheet.range(top, left, bottom, right).merge();
    }

    @Test
    void aMergedLoadHoldsInEachOfItsRows() {
        InputSource file = Workbooks.edited(rows(HEADER, M1, FURTHER_LOAD.replace("-600", "")), merging(1, N, 2, N));

        assertThat(loads(file, "N")).containsExactly("-600", "-600");
        assertThat(check(file).items().get(0).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMergedCellHoldsInEachOfItsColumnsEvenTheLast() {
        InputSource file = Workbooks.edited(rows(HEADER, M1.replace("-600|5", "-60|")), merging(1, N, 1, MY));

        assertThat(loads(file, "My")).containsExactly("-60");
    }

    @Test
    void mergesThatOnlyShapeTheSheetChangeNothing() {
        InputSource file = Workbooks.edited(rows("member", HEADER, "", M1, ""), sheet -> {
            sheet.range(0, 0, 0, MY).merge();
            for (int column = 0; column <= MY; column++) {
                int right = column == MY ? MY + 1 : column;
                sheet.range(1, column, 2, right).merge();
                sheet.range(3, column, 4, right).merge();
            }
        });

        assertThat(loads(file, "My")).containsExactly("5");
    }

    @Test
    void aValueHiddenInAMergedRangeIsRefused() {
        assertThat(errors(check(Workbooks.edited(rows(HEADER, M1, FURTHER_LOAD), merging(1, MY, 2, MY)))))
                .contains("Joints!J3", "a merged cell that hides 110");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "><f>K2*2</f><v>0</v>",
                "><f>K2*2</f><v/>",
                "t=\"str\"><f>K2*2</f>",
                "><f t=\"shared\" si=\"0\"/><v>0.0</v>"
            })
    void aFormulaThatAScriptWroteWasNeverCalculated(String cell) {
        assertThat(errors(check(byScript(withCell(PLAIN, "I2", cell))))).contains("Joints!I2", "never calculated");
    }

    @Test
    void noCellOfAnUncalculatedArrayFormulaIsAValue() {
        InputSource file = withCell(
                Workbooks.of("Joints", rows(HEADER, M1, M2.replace("-1200", "0"))),
                "I2",
                "><f t=\"array\" ref=\"I2:I3\">K2:K3*2</f><v>0</v>");

        assertThat(errors(check(byScript(file)))).contains("Joints!I2", "Joints!I3");
    }

    @Test
    void aCalculatedFormulaGivesItsValue() {
        assertThat(loads(withCell(PLAIN, "I2", "><f>K2*2</f><v>0</v>"), "N")).containsExactly("0");
        assertThat(loads(byScript(withCell(PLAIN, "I2", "><f>K2*2</f><v>-70</v>")), "N"))
                .containsExactly("-70");
        assertThat(loads(byScript(withCell(PLAIN, "I2", "><v>0</v>")), "N")).containsExactly("0");
    }

    @Test
    void aFormulaThatGaveAnEmptyTextIsAnEmptyCell() {
        assertThat(loads(withCell(PLAIN, "J2", "t=\"str\"><f>IF(K2=0,\"\",K2)</f><v></v>"), "My"))
                .containsExactly("absent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N      | -1.2     | 0.00" MN"                   | -1200
            N      | -1.2     | 0.00\\ \\M\\N                  | -1200
            N      | -1.2     | 0.00 MN                     | -1200
            N      | -1.2     | General" [MN]"              | -1200
            N      | -1.2     | #,##0.00\\ [$MN-407]         | -1200
            N      | -1.2     | "MN "0.00                   | -1200
            N      | -1.2     | 0" kN";[Red]\\-0.0" MN";"-"  | -1200
            N      | -1200    | 0.0," MN"                   | -1200
            N [MN] | -1.2     | 0.00" MN"                   | -1200
            N [kN] | -600     | 0.0" kN"                    | -600
            N      | -600     | "N = "0.0                   | -600
            N      | -600     | #,##0_);\\(#,##0\\)           | -600
            N      | -600     | 0.00E+00                    | -600
            """)
    void aUnitInACellsFormatIsConverted(String header, double stored, String format, String inKilonewtons) {
        assertThat(loads(formatted(header, stored, format), "N")).containsExactly(inKilonewtons);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N      | 0.00" kNm"                | shows 'kNm', but this field is in kN
            N      | 0.00" t"                  | shows 't', but this field is in kN
            N [kN] | 0.00" MN"                 | shows 'MN', but its header has another unit
            N      | [<-1]0.0" MN";0" kN"      | the cell's format shows
            N      | #,##0,                    | shown in thousands
            """)
    void aFormatThatLeavesDoubtIsRefused(String header, String format, String message) {
        assertThat(errors(check(formatted(header, -1.2, format)))).contains("Joints!I2", message);
    }

    @Test
    void aReaderThatNamesNoUnitGetsNoNumberThatHasOne() {
        Row.Cell cell =
                new Row(1, List.of(Row.Cell.number("-1.2", "MN"))).cells().get(0);

        assertThat(new NumberStyle(null).plain(cell)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A2 | t="e"><v>#N/A</v>                         | id: expected a name, not '#N/A'
            H2 | t="e"><f>#REF!</f><v>#REF!</v>            | loads.1.name: expected a name, not '#REF!'
            H2 | t="inlineStr"><is><t>#BEZUG!</t></is>     | loads.1.name: expected a name, not '#BEZUG!'
            A2 | t="d"><v>2026-03-01T00:00:00</v>          | id: expected a name, not 'the date 2026-03-01'
            H2 | ><f>B9</f>                                | never calculated
            J1 | t="e"><v>#REF!</v>                        | the header of this cell is #REF!
            """)
    void anErrorOrADateIsNoName(String reference, String cell, String message) {
        assertThat(errors(check(withCell(PLAIN, reference, cell)))).contains(message);
    }

    @Test
    void aNumberShownAsADateIsNoName() {
        InputSource file = Workbooks.edited(rows(HEADER, M1), sheet -> {
            sheet.value(1, 0, LocalDate.of(2026, 3, 1));
            sheet.style(1, 0).format("dd. mmm").set();
        });

        assertThat(errors(check(file))).contains("Joints!A2", "the date 2026-03-01");
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        InputSource file = Workbooks.without(PLAIN, "xl/styles.xml");

        assertThat(loads(file, "N")).containsExactly("-600");
        assertThat(loads(Workbooks.patched(file, "<Relationship [^>]*styles[^>]*>", ""), "N"))
                .containsExactly("-600");
    }

    @Test
    void aStrictWorkbookIsRead() {
        InputSource file = Workbooks.patched(
                PLAIN,
                "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                "http://purl.oclc.org/ooxml/$1/");

        assertThat(loads(file, "N")).containsExactly("-600");
    }

    @Test
    void anIsoDateOnAnotherSheetDoesNoHarm() {
        InputSource file = Workbooks.of("Joints", rows(HEADER, M1), "Cover", "|".repeat(20) + "1");

        assertThat(loads(withCell(file, "U1", "t=\"d\"><v>2026-03-01</v>"), "N"))
                .containsExactly("-600");
    }

    @Test
    void cellsNeedNoAddresses() {
        assertThat(loads(Workbooks.patched(PLAIN, "<(c|row) r=\"\\w+\"", "<$1"), "N"))
                .containsExactly("-600");
    }

    @Test
    void theRunsOfATextAreJoinedWithoutTheirPhonetics() {
        InputSource file =
                withCell(PLAIN, "H2", "t=\"inlineStr\"><is><r><t>LC</t></r><r><t>7</t></r><rPh><t>x</t></rPh></is>");

        assertThat(loads(file, "name")).containsExactly("LC7");
    }

    @Test
    void escapedCharactersAreDecodedOnce() {
        InputSource file = Workbooks.of(
                "Joints",
                rows(
                        HEADER.replace("|N|", "|N_x000D_[kN]|") + "|note",
                        M1.replace("M1", "M1_x000D_") + "|a_x005F_x000D_b"));

        assertThat(Members.document(file).items()).extracting(InputItem::id).containsExactly("M1");
        assertThat(check(file).items()).extracting(ItemResult::notes).containsExactly(Map.of("note", "a_x000D_b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </sheetData>.*  | ''
            <c r="J2"       | <c r="I2"
            <c r="J2"       | <c r="ZZZZ2"
            """)
    void damageIsNeverReadAsFarAsItGoes(String sound, String damaged) {
        assertThatThrownBy(() -> check(Workbooks.patched(PLAIN, sound, damaged)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is damaged");
    }
}
