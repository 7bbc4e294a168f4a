package org.jointcheck.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.Reading.findings;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JointTableTest {
    private static final String CLEAN = """
  id,type,chord.section,chord.grade,chord.rotated,brace1.section,brace1.grade,brace1.theta,weld.type,load,N1,N0a
  Stütze 1,rhs-y,SHS 200x8,S355J2H,false,SHS 100x6.3,S355J2H,60,butt,LC1,-120,-100
  Stütze 1,,,,,,,,,LC2,-450.5,-400
  Y2,rhs-y,SHS 200x8,S355J2H,true,SHS 100x5,S355J2H,45,butt,LC1,80,200
  """;
    private static final String GERMAN =
            CLEAN.replace(',', ';').replace("450.5", "450,5").replace("6.3", "6,3");
    private static final String BARS = CLEAN.replace(',', '|');

    private static InputSource csv(String text) {
        return InputSource.of("joints.csv", text);
    }

    private static Arguments variant(String name, String text, Charset charset) {
        return Arguments.of(name, InputSource.of("joints.csv", text.getBytes(charset)));
    }

    private static Arguments variant(String name, String text) {
        return variant(name, text, UTF_8);
    }

    static Stream<Arguments> ordinaryFiles() {
        List<String> lines = CLEAN.lines().toList();
        return Stream.of(
                variant(
                        "German Excel",
                        GERMAN.replace("false", "FALSCH")
                                .replace("true", "WAHR")
                                .replace("\n", "\r\n"),
                        Charset.forName("windows-1252")),
                variant("UTF-8 with a mark", "\uFEFF" + GERMAN),
                variant("Excel's Unicode text", "\uFEFF" + GERMAN.replace(';', '\t'), StandardCharsets.UTF_16LE),
                variant("a line that names the delimiter", "sep=;\n" + GERMAN),
                variant("a title and empty rows", "Hall 3, roof;;\n\n" + GERMAN + ";;;;\n\n"),
                variant(
                        "spaces and letter case",
                        CLEAN.replace("chord.section", "Chord.Section")
                                .replace("rhs-y", "RHS-Y")
                                .replace(",", " , ")),
                variant(
                        "a real minus, ja and nein",
                        GERMAN.replace(";-", ";−").replace("false", "nein").replace("true", "ja")),
                variant("a decimal comma in quotes", CLEAN.replace("-450.5", "\"-450,5\"")),
                variant(
                        "units",
                        CLEAN.replace("N0a", "N0a (N)")
                                .replace("theta", "theta [°]")
                                .replace("N1", "N1 [kN]")
                                .replace("00\n", "00000\n")),
                variant("no id in a later row", CLEAN.replace("Stütze 1,,", ",,")),
                variant("rows apart", String.join("\n", lines.get(0), lines.get(1), lines.get(3), lines.get(2))),
                variant(
                        "other spellings",
                        GERMAN.replace("SHS 200x8", "QRO200×200×8.0").replace("S355J2H", "s 355 j2h")),
                Arguments.of("a workbook", Workbooks.of("Cover", "Hall 3", "Joints", "Roof\n\n" + BARS)),
                Arguments.of(
                        "a sheet for each item",
                        Workbooks.of(
                                "A",
                                BARS.substring(0, BARS.indexOf("Y2")),
                                "B",
                                (lines.get(0) + "\n" + lines.get(3)).replace(',', '|'))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileReadsAsTheCleanOne(String name, InputSource file) {
        CheckResult result = check(file);

        assertThat(findings(result)).isEqualTo(findings(check(csv(CLEAN))));
        assertThat(result.items()).extracting(ItemResult::id).containsExactly("Stütze 1", "Y2");
    }

    @Test
    void aDecimalCommaInASemicolonFileIsADecimalMark() {
        var governing = (Measure.Resistance)
                check(csv(GERMAN)).items().get(0).governing().orElseThrow().measure();

        assertThat(governing.demand()).isEqualTo(450.5);
    }

    @Test
    void anAmbiguousNumberIsRefusedUntilTheUserSettlesIt() {
        InputSource file = csv(GERMAN.replace("-450,5", "-1,234"));

        assertThatThrownBy(() -> check(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cell K3", "--decimal");
        assertThat(Stream.of(DecimalMark.POINT, DecimalMark.COMMA)
                        .map(mark -> Fixtures.CHECKER
                                .check(List.of(file), CheckOptions.DEFAULT.withDecimalMark(mark))
                                .items()
                                .get(0)
                                .verdict()))
                .containsExactly(Verdict.FAIL, Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  ,,LC2     | 50,,LC2   | line 3, cell H3: brace1.theta: contradicts '60'
  -450.5    | -450,5    | line 3, cell M3: this cell lies beyond the last header
  -450.5    | NaN       | cell K3: loads.2.N1: expected a number
  -450.5    | -450 kN   | cell K3: loads.2.N1: expected a number
  LC2       | LC1       | cell J3: loads.2.name
  SHS 100x6.3 | SHS 100 | cell F2: brace1.section
  """)
    void aFaultCostsOnlyItsOwnItem(String text, String fault, String message) {
        CheckResult result = check(csv(CLEAN.replace(text, fault)));

        assertThat(errors(result)).contains(message);
        assertThat(result.items()).extracting(ItemResult::verdict).containsExactly(Verdict.INVALID, Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  N0a           | N0a [kNm]    | the unit kNm does not fit this field, which is in kN
  chord.rotated | chord.rotate | did you mean chord.rotated?
  N0a           | n1           | this field has two columns
  """)
    void aFaultyHeaderIsNeverIgnored(String header, String fault, String message) {
        assertThat(errors(check(csv(CLEAN.replace(header, fault))))).contains(message);
    }

    @Test
    void theUsersOwnColumnsComeOutAsNotes() {
        CheckResult result = check(csv(CLEAN.replace("N0a\n", "N0a,#drawing\n").replace("-100\n", "-100,=S-12\n")));

        assertThat(result.items().get(0).notes()).containsExactly(Map.entry("#drawing", "=S-12"));
    }

    @Test
    void aNumberThatExcelTurnedIntoADateIsRefused() {
        InputSource file = Workbooks.edited(BARS, sheet -> {
            sheet.value(1, 10, LocalDate.of(2026, 3, 6));
            sheet.style(1, 10).format("dd. mmm").set();
        });

        assertThat(errors(check(file))).contains("Joints!K2", "the date 2026-03-06");
    }

    @Test
    void aFormulaWithoutAStoredValueIsNotAnEmptyCell() {
        assertThat(errors(check(Workbooks.edited(BARS, sheet -> sheet.formula(1, 11, "K2*2")))))
                .contains("Joints!L2", "never calculated");
    }

    @Test
    void oneIdOnTwoSheetsIsAnError() {
        assertThat(errors(check(Workbooks.of("A", BARS, "B", BARS))))
                .contains("also names the item at book.xlsx, sheet B, row 2");
    }
}
