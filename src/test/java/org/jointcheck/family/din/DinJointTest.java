package org.jointcheck.family.din;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jointcheck.Fixtures;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DinJointTest {
    static final String HEADER_PLATE = """
{id: 'H', type: 'header-plate', code: 'din18800', beam: {section: 'IPE 300', grade: 'S235'}, weld: {a: 4},
 plate: {h: 220, t: 10, grade: 'S235'}, bolts: {size: 'M20', class: '8.8', n1: 3, e1: 40, p1: 70, e2: 35, p2: 100},
 support: {t: 7, grade: 'S235'}, loads: [{V: 120}]}
""";

    /** (120 + 420)/6 = 90 kN on a bolt; αl = 1.08·70/22 − 0.77 = 2.666, so it bears 7·20·2.666·240/1.1 = 81.45 kN. */
    @ParameterizedTest
    @ValueSource(strings = {"null", "'column-flange'", "'column-web'"})
    void theShearFromTheOtherSideCountsWhateverTheKindOfSupport(String kind) {
        ItemResult item =
                Fixtures.check(Fixtures.item(HEADER_PLATE, "{support: {otherSideV: -420, kind: " + kind + "}}"));

        assertThat(item.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(item.governing().orElseThrow().part()).isEqualTo("support");
        assertThat(item.utilisation().orElseThrow()).isCloseTo(90 / 81.45, within(1e-3));
    }

    /** 300/2 = 150 kN on a bolt, which bears 9.5·12·3·360/1.1 = 111.93 kN on the column flange. */
    @Test
    void itCountsOnTheBoltsOfASeatToo() {
        ItemResult item =
                Fixtures.check(Fixtures.exampleItem("seat", "{support: {otherSideV: 300}, loads: [{V: 0.1, Mt: 0}]}"));

        assertThat(item.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(item.utilisation().orElseThrow()).isCloseTo(150 / 111.93, within(1e-3));
    }

    @Test
    void theAssumptionsAreThoseThatCountUnderThisCode() {
        ItemResult item = Fixtures.check(Fixtures.item(HEADER_PLATE));

        assertThat(item.assumptions())
                .contains(new Assumption("gammaM", "1.1"))
                .extracting(Assumption::field)
                .doesNotContain("exposed");
        assertThat(Fixtures.check(Fixtures.item(HEADER_PLATE, "{gammaM: 1.2}")).assumptions())
                .extracting(Assumption::field)
                .doesNotContain("gammaM");
    }

    @Test
    void aSingleLapOfSeveralRowsIsMarkedUnverified() {
        ItemResult item = Fixtures.check(Fixtures.exampleItem("fin-plate-din18800", "{loads: [{N: 50}]}"));

        assertThat(Fixtures.finding(item, "din18800-1/bolts/single-lap").rule().unverified())
                .isTrue();
    }
}
