package org.jointcheck.family.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;

class MemberTest {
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
    void theGuessesForBucklingAreListed() {
        ItemResult item = Fixtures.check(Fixtures.item("""
                {id: 'M', type: 'member', section: 'HEB 200', grade: 'S235', LcrY: 4000, LcrZ: 4000,
                 loads: [{N: -100, My: 20, Cmy: 0.9}]}
                """));

        assertThat(item.assumptions())
                .extracting(Assumption::field)
                .contains("Llt", "loads[].C1", "loads[].zg", "loads[].CmLT")
                .doesNotContain("loads[].Cmy", "loads[].Cmz");
    }
}
