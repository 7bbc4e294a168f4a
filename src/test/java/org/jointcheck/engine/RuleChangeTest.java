package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.fact.Symbol;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.RuleException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens when an engineer edits a rule file. */
class RuleChangeTest {
    private static final String K_GAP = "hollow-sections/k-gap.drl";
    private static final String CHORD_FACE = "en1993-1-8/rhs-k-gap/chord-face";

    private static ItemResult check(Rules rules) {
        return Fixtures.check(JointCheck.with(rules), Fixtures.item(Fixtures.K_JOINT), CheckOptions.DEFAULT);
    }

    private static int lineOf(String file, String text) throws IOException {
        String content = Files.readString(Path.of("rules", file));
        return (int) content.substring(0, content.indexOf(text) + 1).lines().count();
    }

    @Test
    void aChangedCoefficientChangesTheResultAndTheHash() {
        Rules changed = Fixtures.rulesWith("hollow-sections/rhs.formulas", "= 8.9", "= 9.9");

        var measure = (Measure.Resistance)
                Fixtures.finding(check(changed), CHORD_FACE).measure();

        assertThat(measure.resistance()).isCloseTo(606.62 * 9.9 / 8.9, within(0.01));
        assertThat(changed.sha256()).isNotEqualTo(Fixtures.RULES.sha256());
    }

    @Test
    void aChangedLimitMovesTheZone() {
        ItemResult item = check(Fixtures.rulesWith(
                "tube-joints/shared/geometry.formulas", "slendernessLimit = 35", "slendernessLimit = 24"));

        assertThat(item.assessment().classification()).containsEntry("zone", "extended");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kGapFace*kn(beta)*fy0        | 8.9*kn(beta)*fyo             | unknown symbol fyo; did you mean fy0?
            N0_left(V_Ed)                | N0_left(V_Ed)^^2             | expected a number, a symbol or '(' but found '^'
            kGapFace*kn(beta)            | 8.9*kn(beta, 1)              | kn does not take 2 argument(s)
            kGapFace*kn(beta)            | 8.9*lambda_ov                | add Overlap() to the rule's when
            agenda-group "checks"        | agenda-group "cheks"         | unknown agenda group cheks
            @authority("standard")       | @authority("gospel")         | unknown authority gospel
            Method(name == "en1993-1-8") | Methode(name == "en1993-1-8") | unknown fact Methode; did you mean Method?
            Method(name == "en1993-1-8") | Method(name == == "x")       | syntax error
            Method(name == "en1993-1-8") | Method(nome == "en1993-1-8") | nome
            """)
    void aFaultIsReportedWithFileAndLine(String text, String fault, String message) throws IOException {
        String place = "rules/" + K_GAP + ":" + lineOf(K_GAP, text) + ": ";

        assertThatThrownBy(() -> check(Fixtures.rulesWith(K_GAP, text, fault)))
                .isInstanceOfSatisfying(
                        RuleException.class,
                        thrown -> assertThat(thrown.getMessage().lines())
                                .anySatisfy(line ->
                                        assertThat(line).startsWith(place).contains(message)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rhs-k-gap/brace-failure"         | rhs-k-gap/chord-face"    | duplicate id en1993-1-8/rhs-k-gap/chord-face
            @title("Chord face failure")     | ``                       | lacks @title
            .check("abs(N) <= N_Rd", FORCE); | ;                        | this statement does nothing
            "abs(N) <= N_Rd"                 | "abs(N) <= " + "N_Rd"    | needs its formula as one text
            "abs(N) <= N_Rd"                 | "N_Rd >= abs(N)"         | expected demand <= resistance
            kGapFace*kn(beta)                | 8.9/(t0 - t0)*kn(beta)   | rhs-k-gap/chord-face failed on item K1: 8.9/0 is not a finite number
            kGapFace*kn(beta)                | sqrt(-t0)*kn(beta)       | sqrt(-8) is not a finite number
            "abs(N) <= N_Rd"                 | "N <= N_Rd"              | the demand is negative
            calc.on("chord")                 | insert(new Method("chord-in-gap", true)); calc.on("chord") | it loops
            """)
    void aRuleThatCouldHideAFailureIsRefused(String text, String fault, String message) {
        assertThatThrownBy(() -> check(Fixtures.rulesWith(K_GAP, text, fault)))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining(K_GAP)
                .hasMessageContaining(message);
    }

    @Test
    void anItemThatNoResistanceRuleReachesIsIncomplete() {
        ItemResult item = check(Fixtures.rulesWith(K_GAP, "Method(name == \"", "Method(name == \"other-"));

        assertThat(item.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(item.obstacles())
                .extracting(finding -> finding.rule().id())
                .containsExactly("jointcheck/rules/no-check");
    }

    @Test
    void anAbsentInputLeavesACheckNotCheckedAndNamesTheField() {
        Finding finding =
                Fixtures.finding(check(Fixtures.rulesWith(K_GAP, "kGapFace*kn(beta)", "a*kn(beta)")), CHORD_FACE);

        assertThat(finding.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(finding.message()).contains("Missing input: brace1.weld");
    }

    @Test
    void anAnnexCannotSetAValueThatNoRuleKnows() {
        assertThatThrownBy(() -> Fixtures.rulesWith("annexes/DE.json", "gammaM1", "gamaM1"))
                .hasMessageContaining("DE.json:3: EN.json has no value gamaM1; did you mean gammaM1?");
    }

    @Test
    void aFactMayNotUseANameThatTheRuleLanguageHides() {
        record Hidden(@Symbol("like Status.key()") String key) {}

        assertThatThrownBy(() -> FactType.of(Hidden.class)).hasMessageContaining("needs another name");
    }
}
