package org.jointcheck.family.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberTest {
    private static final String ANGLE =
            "{id: 'M', type: 'member', section: 'L 70x7', grade: 'S235', welded: true, loads: [{N: 50}]}";

    @Test
    void theAuditOfTheBoxColumnShowsWhatThePartialMomentHid() {
        List<ItemResult> items = Fixtures.CHECKER
                .check(Fixtures.example("box-column-audit.json"))
                .items();

        assertThat(items).extracting(ItemResult::verdict).containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.PASS);
        assertThat(items)
                .extracting(item ->
                        Fixtures.finding(item, "jointcheck/audit/utilisation").status())
                .containsExactly(Status.INFO, Status.WARNING, Status.WARNING);
    }

    @Test
    void aGussetWithoutAWeldIsAskedForItOnce() {
        assertThat(Fixtures.check(Fixtures.exampleItem("gusset", "{weld: null}"))
                        .findings())
                .map(finding -> finding.rule().id())
                .contains("en1993-1-8/weld/resistance")
                .doesNotContain("en1993-1-8/weld/min-throat");
    }

    @Test
    void theGuessesForBucklingAreListed() {
        ItemResult item = Fixtures.check(Fixtures.item("""
                {id: 'M', type: 'member', section: 'HEB 200', grade: 'S235', LcrY: 4000, LcrZ: 4000,
                 loads: [{N: -100, My: 20, Cmy: 0.9}]}
                """));

        assertThat(item.assumptions())
                .containsExactly(
                        new Assumption("restrained", "false"),
                        new Assumption("analysis", "first-order"),
                        new Assumption("Llt", "4000"),
                        new Assumption("loads.C1", "1"),
                        new Assumption("loads.zg", "100"),
                        new Assumption("loads.C2", "0.5"),
                        new Assumption("loads.kc", "1"),
                        new Assumption("loads.CmLT", "1"));
    }

    @ParameterizedTest
    @CsvSource({"RHS 300x100x8, true", "RHS 200x100x8, false"})
    void aTubeListsThemOnlyWhereItCanTip(String section, boolean listed) {
        ItemResult item = Fixtures.check(Fixtures.item(
                "{id: 'M', type: 'member', grade: 'S355', Llt: 9000, loads: [{My: 60}]}",
                "{section: '" + section + "'}"));

        assertThat(item.assumptions().contains(new Assumption("loads.C1", "1"))).isEqualTo(listed);
    }

    @Test
    void theCurveOfATubeThatCanTipIsMarkedUnverified() {
        ItemResult item = Fixtures.check(Fixtures.item(
                "{id: 'M', type: 'member', section: 'RHS 300x100x8', grade: 'S355', loads: [{My: 60, Mcr: 300}]}"));

        assertThat(Fixtures.finding(item, "en1993-1-1/buckling/lateral-torsional")
                        .rule()
                        .unverified())
                .isTrue();
    }

    @Test
    void theRootRadiusOfANamedAngleCanBeGiven() {
        ItemResult item = Fixtures.check(Fixtures.item(ANGLE, "{r: 0}"));

        assertThat(item.assessment().values()).containsEntry("A", new Assessment.Amount(7 * (70 + 70 - 7), Unit.AREA));
        assertThat(item.assumptions()).extracting(Assumption::field).containsExactly("analysis", "count");
    }

    /** A = 7·133 + (1 − π/4)·r²/2, which is 939.7 mm² with the tabulated r = 9 and would be 1102.7 mm² with 40. */
    @ParameterizedTest
    @CsvSource({"11, 944.0", "40, 939.7"})
    void aLargerRootRadiusAddsOnlyAsMuchAreaAsCouldBeGiven(double radius, double area) {
        ItemResult item = Fixtures.check(Fixtures.item(ANGLE).put("r", radius));

        assertThat(item.utilisation().orElseThrow()).isCloseTo(50e3 / (area * 235), withinPercentage(0.01));
    }
}
