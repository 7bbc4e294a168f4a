package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;

class HallExampleTest {
    @Test
    void exactlyItsThreeFaultsAreFound() {
        CheckResult result = Fixtures.CHECKER.check(
                Stream.of("frames", "bases", "bracing", "members", "others")
                        .map(name -> InputSource.of(Fixtures.example("hall/" + name + ".csv")))
                        .toList(),
                CheckOptions.DEFAULT);

        assertThat(result.items())
                .filteredOn(item -> item.verdict() != Verdict.PASS && !item.accepted())
                .extracting(
                        ItemResult::id, item -> item.obstacles().get(0).rule().id())
                .containsExactly(
                        tuple("eaves-B", "en1993-1-8/end-plate/weld-flange"),
                        tuple("roof-brace", "en1993-1-1/gusset/buckling"),
                        tuple("door-beam", "en1993-1-1/buckling/lateral-torsional"));
    }
}
