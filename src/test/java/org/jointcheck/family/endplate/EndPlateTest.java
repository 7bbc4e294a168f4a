package org.jointcheck.family.endplate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.input.InputError;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndPlateTest {
    private static ItemResult check(String... patches) {
        return Fixtures.check(Fixtures.exampleItem("end-plate", patches));
    }

    private static double value(ItemResult item, String key) {
        return Objects.requireNonNull(item.assessment().values().get(key), key).value();
    }

    @Test
    void eachRowNamesWhatLimitsItAndTheMomentAddsThemUp() {
        ItemResult item = check();

        assertThat(item.findings())
                .filteredOn(finding -> finding.rule().id().equals("en1993-1-8/end-plate/row"))
                .extracting(Finding::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("229.6 kN", "443.3 mm", "end-plate-bending"),
                        second -> assertThat(second).contains("310.3 kN", "328.3 mm", "end-plate-bending"),
                        third -> assertThat(third).contains("39.26 kN", "248.3 mm", "panel-shear"));
        assertThat(Fixtures.finding(item, "en1993-1-8/end-plate/moment").message())
                .contains("229.6 kN × 443.3 mm + 310.3 kN × 328.3 mm", "panel-shear governs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {support: null}                                        | support.section
            {support: {section: null, t: 19}}                      | support.section
            {support: {grade: null}, loads: [{M: 10}, {M: -10}]}   | support.grade
            """)
    void anUnknownColumnLeavesOneFindingThatAsksForIt(String patch, String field) {
        assertThat(check(patch).findings())
                .filteredOn(finding -> finding.status() != Status.PASS)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule().id()).isEqualTo("en1993-1-8/end-plate/moment");
                    assertThat(finding.status()).isEqualTo(Status.NOT_CHECKED);
                    assertThat(finding.message()).contains(field);
                });
    }

    @Test
    void aColumnWebThatItsOwnStressUsesUpCarriesNothing() {
        ItemResult item = check("{support: {sigmaCom: -400}, loads: [{M: 1, N: -200}]}");

        assertThat(item.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(value(item, "MjRd")).isZero();
    }

    @Test
    void tensionOnRowsOfOneSideIsNotChecked() {
        ItemResult item = check("{bolts: {n1: 2, p1: 115}, loads: [{N: 10, V: 10}]}");

        assertThat(Fixtures.finding(item, "en1993-1-8/end-plate/axial").status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {support: {kind: 'column-web'}}                        | support
            {bolts: {hole: 'oversize'}}                            | bolts
            {plate: {grade: 'S690'}}                               | steel
            {plate: {h: 480}}                                      | plate
            {plate: {b: 170}}                                      | plate
            {beam: {notch: {top: 20, length: 50}}}                 | plate
            {bolts: {n1: 1, p1: null}}                             | rows
            {plate: {h: 580, top: -150}, bolts: {p1: [60, 115, 270]}} | rows
            {beam: {section: null, h: 400, b: 180, tw: 8, tf: 5}}  | beam
            {support: {stiffeners: {t: 6}}}                        | stiffeners
            """)
    void whatTheMethodDoesNotCoverIsOutside(String patch, String part) {
        ItemResult item = check(patch);

        assertThat(item.verdict()).isEqualTo(Verdict.NOT_COVERED);
        assertThat(Fixtures.finding(item, "en1993-1-8/end-plate/scope").part()).isEqualTo(part);
        assertThat(item.assessment().values()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            end-plate         | {}                                  | end-plate/row                | false
            end-plate         | {support: {stiffeners: {t: 15}}}    | end-plate/row                | true
            end-plate         | {}                                  | end-plate/moment             | false
            end-plate         | {support: {position: 'top'}}        | end-plate/moment             | true
            end-plate         | {}                                  | classification/strength      | false
            end-plate         | {support: {position: 'top'}}        | classification/strength      | true
            end-plate         | {}                                  | classification/stiffness     | false
            end-plate         | {}                                  | end-plate/stiffness          | false
            end-plate         | {}                                  | end-plate/panel-shear        | false
            end-plate         | {support: {stiffeners: {t: 15}}}    | end-plate/panel-shear        | true
            end-plate         | {support: {stiffeners: {t: 15}}}    | end-plate/column-web-tension | true
            end-plate         | {}                                  | end-plate/effective-length   | false
            end-plate         | {bolts: {n1: 1, e1: 155, p1: null}} | end-plate/effective-length   | true
            t-stub            | {prying: true, method: 2}           | t-stub/mode-1                | false
            t-stub            | {prying: true, method: 2, bolts: {size: 'M24'}} | t-stub/mode-1    | false
            general-end-plate | {}                                  | bolt-force                   | true
            general-end-plate | {}                                  | bolt-shear-tension           | true
            """)
    void whatRestsOnAnUnverifiedFigureIsMarkedToo(String type, String patch, String rule, boolean marked) {
        assertThat(Fixtures.check(Fixtures.exampleItem(type, patch)).findings())
                .map(Finding::rule)
                .filteredOn(info -> info.id().endsWith("/" + rule))
                .first()
                .extracting(RuleInfo::unverified)
                .isEqualTo(marked);
    }

    @Test
    void theEndOfAColumnThatIsSaidToGoOnIsIgnored() {
        assertThat(value(check("{support: {position: 'within', end: 30}}"), "MjRd"))
                .isEqualTo(value(check(), "MjRd"));
    }

    /** m = (160 − 8.5)/2 − 0.8·27 = 54.15 and e = 70, so Table 6.4 gives 2m + 0.625e + 108 = 260.05 mm for the lowest row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {n1: 1, e1: 108, p1: null} | column.row1
            {n1: 2, e1: 44, p1: 64}    | column.row2
            """)
    void anIdleRowDoesNotShieldTheNextFromTheEndOfTheColumn(String rows, String part) {
        ItemResult item = check(
                "{beam: {section: 'HEA 160'}, support: {section: 'HEA 300', position: 'top'}, loads: [{M: -15}]}",
                "{plate: {h: 152, b: 240, top: 0}, weld: {a: 5, af: 5}, bolts: {p2: 160}}",
                "{bolts: " + rows + "}");

        assertThat(item.findings())
                .filteredOn(finding -> finding.rule().id().equals("en1993-1-8/end-plate/effective-length"))
                .filteredOn(Finding::part, part)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).containsPattern("leff1 = 260(\\.1)? mm"));
    }

    @Test
    void theRulesSayHowFarAHoleMayReachIntoTheRootOfTheColumn() {
        // (85 − 11)/2 − 0.8·27 = 15.4 mm seat an M20; with the whole radius, 10 mm do not clear its hole.
        ObjectNode narrow = Fixtures.exampleItem("end-plate", "{bolts: {p2: 85}}");
        Rules stricter = Fixtures.rulesWith("common/bolts/fit.formulas", "distance - 0.8*r", "distance - r");

        assertThat(Fixtures.check(narrow).errors()).isEmpty();
        assertThat(Fixtures.check(JointCheck.with(stricter), narrow, CheckOptions.DEFAULT)
                        .errors())
                .extracting(InputError::field)
                .containsExactly("bolts.p2");
    }

    @Property(seed = "1993", tries = 40)
    void turningTheJointUpsideDownWithItsMomentChangesNothing(
            @ForAll("supports") String support, @ForAll("thicknesses") int thickness) {
        String plate = "{plate: {t: " + thickness + "}}";
        ItemResult upright = check(support, plate, "{loads: [{M: 100, N: 150, V: 80}]}");
        ItemResult turned = check(
                support,
                plate,
                "{plate: {top: -30}, bolts: {e1: 95, p1: [190, 80, 115]}, loads: [{M: -100, N: 150, V: 80}]}");

        for (String key : List.of("MjRd", "SjIni", "NjRdC")) {
            assertThat(value(turned, key)).as(key).isCloseTo(value(upright, key), withinPercentage(1e-6));
        }
        assertThat(turned.assessment().classification())
                .isEqualTo(upright.assessment().classification());
    }

    @Provide
    Arbitrary<String> supports() {
        return Arbitraries.of(
                "{}",
                "{support: {kind: 'splice'}}",
                "{support: {section: 'HEA 200', beta: 0}}",
                "{support: {beta: 2, stiffeners: {t: 15, a: 4}}}");
    }

    @Provide
    Arbitrary<Integer> thicknesses() {
        return Arbitraries.integers().between(8, 45);
    }

    /** The fit of SCI P398, Appendix G, gives α = 5.81 where Bodnar 2019 prints 5.86; the two fans, 214.82 and 141.34 mm, were minimised separately. */
    @Test
    void theChartAndTheFanGiveTheirKnownValues() {
        ItemResult corner = Fixtures.check(
                Fixtures.exampleItem("t-stub", "{position: 'stiffener', m: 70.5, e: 40, m2: 26.2, e1: null}"));
        ItemResult fan =
                Fixtures.check(Fixtures.exampleItem("general-end-plate", "{bolts: {m: 70.5, e: 40, m2: 46.2}}"));

        assertThat(value(corner, "alpha")).isEqualTo(5.81);
        assertThat(value(fan, "leffYield")).isCloseTo(214.82 + 141.34, within(0.01));
    }

    @Test
    void aGeneralPlateWithoutEquilibriumGivesNoThickness() {
        ItemResult item = Fixtures.check(Fixtures.exampleItem(
                "general-end-plate", "{bolts: {at: [{y: 0, z: 115, bay: 1}]}, grid: 1, loads: [{Mz: 5}]}"));

        assertThat(Fixtures.finding(item, "bodnar-2019/general-end-plate/equilibrium")
                        .status())
                .isEqualTo(Status.OUTSIDE);
        assertThat(item.assessment().values()).doesNotContainKeys("tReq", "FtEdMax");
    }
}
