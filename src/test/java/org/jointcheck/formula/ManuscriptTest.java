package org.jointcheck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.cases.CaseFiles;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;
import org.jointcheck.text.MathText;
import org.junit.jupiter.api.Test;

class ManuscriptTest {

    /** The lines of the types' examples and of the reference cases. */
    private static final List<Working> SHIPPED = Stream.concat(
                    Fixtures.typeExamples().stream().flatMap(file -> Fixtures.CHECKER.check(file).items().stream()),
                    CaseFiles.shipped().stream()
                            .map(reference -> Fixtures.check(
                                    reference.item().<ObjectNode>deepCopy().put("id", "case"))))
            .flatMap(item -> Stream.concat(item.findings().stream(), item.assessment().decisions().stream()))
            .flatMap(finding -> finding.explanation().workings().stream())
            .distinct()
            .toList();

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
    void aLargeOrSmallNumberTakesAPowerOfTen() {
        assertThat(Stream.of("1.711e11 mm⁶", "-2e-7", "150 kN")
                        .map(text -> MathText.number(text).linear()))
                .containsExactly("1.711·10¹¹ mm⁶", "−2·10⁻⁷", "150 kN");
    }

    @Test
    void namesAreSetAsEngineersWriteThem() {
        assertThat(Stream.of("Ni_Rd", "gammaM5", "FcWcRd", "beff", "mode1", "pryingArm")
                        .map(Notation.MARKUP::symbol))
                .containsExactly("N_{i,Rd}", "γ_{M5}", "F_{c,wc,Rd}", "b_{eff}", "F_{T,1,Rd}", "n_{T}");
    }

    /** The bare joint of Table 7.12 has no flange plate, so the face is the chord's own wall. */
    @Test
    void aNameForWhatDoesNotApplyTakesNoLine() {
        List<Working> lines = Fixtures.finding(
                        Fixtures.check(Fixtures.item(Fixtures.K_JOINT)), "en1993-1-8/rhs-k-gap/punching-shear")
                .explanation()
                .workings();

        assertThat(lines)
                .filteredOn(line -> line.symbol().linear().equals("b_{e,p}"))
                .singleElement()
                .satisfies(line -> assertThat(line.formula().linear()).isEqualTo("min(b, 10·t_{0}/b_{0}·b)"));
        assertThat(lines).noneMatch(line -> line.symbol().linear().contains("face"));
    }

    @Test
    void aCaseGivesFiguresAndNotWhatGoesWithoutSaying() {
        Working moment = workings("{}").stream()
                .filter(line -> line.symbol().linear().equals("M_{e}"))
                .findFirst()
                .orElseThrow();

        assertThat(moment.premises())
                .extracting(MathText::linear)
                .singleElement()
                .asString()
                .matches("−0.55 ≤ e/h_\\{0} = 0.0\\d+ ≤ 0.25");
    }

    @Test
    void aMinimumLeavesOutTheBoundThatIsNone() {
        assertThat(SHIPPED.stream().map(line -> line.formula().linear()).distinct())
                .noneMatch(formula -> formula.matches(".*min\\(.*∞.*"));
    }

    @Test
    void aFixedAngleHasItsDegreeSign() {
        assertThat(SHIPPED.stream().map(line -> line.formula().linear()).distinct())
                .anyMatch(formula -> formula.contains("tan(30°)"))
                .noneMatch(formula -> formula.matches(".*\\b(sin|cos|tan)\\(\\d+\\).*"));
    }

    @Test
    void noWordStandsForASymbol() {
        Set<String> allowed = Set.of(
                "min",
                "max",
                "sin",
                "cos",
                "tan",
                "arc",
                "arcsin",
                "arctan",
                "exp",
                "floor",
                "ceil",
                "class",
                "zone",
                "component",
                "method");

        assertThat(SHIPPED.stream()
                        .flatMap(line ->
                                Stream.concat(Stream.of(line.symbol(), line.formula()), line.premises().stream()))
                        .flatMap(MathText::pieces)
                        .filter(piece -> piece instanceof MathText.Sign sign && sign.role() == MathText.Role.SYMBOL)
                        .map(symbol -> symbol.linear().replaceFirst("_.*", ""))
                        .filter(base -> base.matches(".*[a-z]{3}.*") && !allowed.contains(base))
                        .distinct())
                .as("names that need a line in symbols.txt")
                .isEmpty();
    }

    /** A second engineer with a pocket calculator: every line must give its result from its printed numbers. */
    @Test
    void thePrintedNumbersGiveThePrintedResult() {
        List<Working> lines = SHIPPED.stream()
                .filter(line ->
                        line.kind() == Step.Kind.DEFINITION && !line.numbers().isEmpty())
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
