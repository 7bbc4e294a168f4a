package org.jointcheck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;
import org.junit.jupiter.api.Test;

class ManuscriptTest {
    private static List<Working> workings(String patch) {
        ItemResult item = Fixtures.check(Fixtures.item(Fixtures.K_JOINT, patch));
        return Fixtures.finding(item, "en1993-1-8/rhs-k-gap/chord-face")
                .explanation()
                .workings();
    }

    @Test
    void aForceIsPutInWithItsUnit() {
        List<Working> lines = workings("{}");
        assertThat(lines.get(lines.size() - 1).numbers().linear()).isEqualTo("|−200 kN| ≤ 606.62 kN");
    }

    @Test
    void namesAreSetAsEngineersWriteThem() {
        assertThat(Stream.of("Ni_Rd", "gammaM5", "FcWcRd", "beff", "mode1", "pryingArm")
                        .map(Notation.MARKUP::symbol))
                .containsExactly("N_{i,Rd}", "γ_{M5}", "F_{c,wc,Rd}", "b_{eff}", "mode_{1}", "prying arm");
    }

    /** A second engineer with a pocket calculator: every line of every example must give its result from its printed numbers. */
    @Test
    void thePrintedNumbersGiveThePrintedResult() {
        List<Working> lines = Fixtures.typeExamples().stream()
                .flatMap(file -> Fixtures.CHECKER.check(file).items().stream())
                .flatMap(item -> Stream.concat(item.findings().stream(), item.assessment().decisions().stream()))
                .flatMap(finding -> finding.explanation().workings().stream())
                .filter(line ->
                        line.kind() == Step.Kind.DEFINITION && !line.numbers().isEmpty())
                .distinct()
                .toList();

        assertThat(lines).hasSizeGreaterThan(500);
        assertThat(lines.stream()
                        .filter(line -> {
                            double printed = PocketCalculator.number(line.result());
                            // Forces that cancel leave the rounding of their last digit, which is 10 N.
                            double slack = line.result().endsWith(" kN") ? 10 : 1e-4;
                            return !(Math.abs(PocketCalculator.value(line.numbers()) - printed)
                                            <= 0.003 * Math.abs(printed) + slack)
                                    && Double.isFinite(printed);
                        })
                        .map(line ->
                                line.symbol().linear() + " = " + line.numbers().linear() + " = " + line.result()))
                .isEmpty();
    }
}
