package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;

class JointCheckTest {
    @Test
    void servesSeveralThreadsAtOnce() throws Exception {
        Path truss = Fixtures.example("roof-truss-audit.csv");
        String alone = Fixtures.asJson(Fixtures.CHECKER.check(truss));
        JointCheck shared = JointCheck.with(Rules.of(Path.of("rules")));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<String> json : threads.invokeAll(
                    Collections.<Callable<String>>nCopies(24, () -> Fixtures.asJson(shared.check(truss))))) {
                assertThat(json.get()).isEqualTo(alone);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void theShippedRulesAreThoseOfTheCheckout() {
        assertThat(Rules.shipped().sha256()).isEqualTo(Fixtures.RULES.sha256());
    }

    @Test
    void anUnreadableFileCostsOnlyItsOwnItems() {
        CheckResult result = Fixtures.CHECKER.check(
                List.of(
                        InputSource.of("broken.json", "{\n\"items\": [}"),
                        InputSource.of(Fixtures.example("roof-truss.csv"))),
                CheckOptions.DEFAULT);

        assertThat(result.items()).hasSize(9);
        assertThat(result.errors()).singleElement().asString().startsWith("broken.json, line 2: is not valid JSON");
    }

    @Test
    void oneIdInTwoFilesSpoilsBothItems() {
        InputSource joint = Fixtures.input(Fixtures.item(Fixtures.K_JOINT)).get(0);

        assertThat(Fixtures.CHECKER
                        .check(List.of(joint, joint), CheckOptions.DEFAULT)
                        .items())
                .extracting(ItemResult::verdict)
                .containsExactly(Verdict.INVALID, Verdict.INVALID);
    }

    @Test
    void listsOnlyTheWorstLoadCaseUnlessAllAreAskedFor() {
        JsonNode joint = Fixtures.item(
                Fixtures.K_JOINT,
                "{loads: [{N1: -200, N2: 200, N0a: -100}, {N1: -700, N2: 700, N0a: 200}, {N1: -650, N2: 650, N0a: 200}]}");
        Predicate<Finding> chordFace =
                finding -> finding.rule().id().endsWith("chord-face") && "brace1".equals(finding.part());

        ItemResult worst = Fixtures.check(Fixtures.CHECKER, joint, CheckOptions.DEFAULT);

        assertThat(worst.findings())
                .filteredOn(chordFace)
                .extracting(Finding::loadCase)
                .containsExactly("LC2");
        assertThat(Fixtures.check(joint).findings())
                .filteredOn(chordFace)
                .extracting(Finding::loadCase)
                .containsExactly("LC1", "LC2", "LC3");
    }
}
