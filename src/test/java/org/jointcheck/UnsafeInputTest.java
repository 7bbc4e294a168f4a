package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointcheck.Fixtures.check;
import static org.jointcheck.Fixtures.exampleItem;
import static org.jointcheck.Fixtures.finding;

import com.fasterxml.jackson.databind.JsonNode;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Given figures and defaults, beyond the reference cases. */
class UnsafeInputTest {
    private static final String GIVEN = "jointcheck/input/given";
    private static final String BEAM = "{id: 'B', type: 'member', section: 'IPE 300', grade: 'S235', restrained: true}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fin-plate          | {plate: {grade: 'S235', fy: 355}}               | plate.fy
            fin-plate          | {plate: {grade: 'S235', fu: 520}}               | plate.fu
            fin-plate          | {beam: {section: 'IPE 300', Av: 5000}}          | beam.Av
            header-plate       | {support: {section: 'HEA 200', t: 30}}          | support.t
            fin-plate-din18800 | {plate: {grade: 'St 37', fy: 360}}              | plate.fy
            t-stub             | {bolts: {Lb: 5}}                                | bolts.Lb
            t-stub             | {method: 2, bolts: {dw: 70}}                    | bolts.dw
            end-plate          | {bolts: {Lb: 5}}                                | bolts.Lb
            general-end-plate  | {bolts: {Lb: 500}}                              | bolts.Lb
            gusset             | {angles: {section: 'L 70x7', A: 2000}}          | angles.A
            """)
    void aFigureFarOnTheUnsafeSideIsNamed(String type, String patch, String field) {
        Finding warning = finding(check(exampleItem(type, patch)), GIVEN);
        assertThat(warning.part()).isEqualTo(field);
        assertThat(warning.status()).isEqualTo(Status.WARNING);
    }

    /** Wply of an IPE 300 is 628,400 mm³, so S235 resists 147.67 kNm. */
    @ParameterizedTest
    @CsvSource({"634000, 148.99, ", "680000, 159.80, INFO", "700000, 147.67, WARNING", "500000, 117.50, "})
    void aPropertyIsUsedWithinTheMarginAndOnTheSafeSide(double modulus, double resistance, Status remark) {
        ItemResult result = check(Fixtures.item(BEAM, "{Wply: " + modulus + ", loads: [{My: 100}]}"));
        assertThat(result.utilisation().orElseThrow()).isCloseTo(100 / resistance, within(0.001));
        assertThat(result.findings().stream()
                        .filter(finding -> finding.rule().id().equals(GIVEN))
                        .map(Finding::status)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(remark);
    }

    @Test
    void aStrengthFarBelowItsGradeIsUsedWithAWarning() {
        ItemResult result = check(Fixtures.item(BEAM, "{fy: 200, loads: [{My: 100}]}"));
        assertThat(result.utilisation().orElseThrow()).isCloseTo(100 / (0.6284 * 200), within(0.001));
        assertThat(finding(result, GIVEN).status()).isEqualTo(Status.WARNING);
    }

    @Test
    void ductilityIsJudgedByTheGivenStrengths() {
        ItemResult result = check(Fixtures.item(Fixtures.K_JOINT, "{chord: {fy: 480, fu: 500}}"));
        assertThat(finding(result, "en1993-1-1/ductility/strength-ratio").status())
                .isEqualTo(Status.FAIL);
    }

    /** An L 100x50x8 yields at 268 kN by its long leg, and at 174 kN as the equal angle of its short one. */
    @Test
    void aDefaultThatDecidesNamesItsFieldAndTheRule() {
        JsonNode tie = Fixtures.item(BEAM, "{section: 'L 100x50x8', welded: true, loads: [{N: 220}]}");
        assertThat(finding(check(tie), "jointcheck/input/default").message())
                .contains("Give connectedLeg:", "en1993-1-1/section/tension");
        assertThat(check(Fixtures.item(tie.toString(), "{connectedLeg: 'long'}"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(check(Fixtures.item(tie.toString(), "{loads: [{N: 100}]}")).verdict())
                .isEqualTo(Verdict.PASS);
    }
}
