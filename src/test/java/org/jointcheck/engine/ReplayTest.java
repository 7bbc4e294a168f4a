package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.cases.CaseFiles;
import org.jointcheck.cases.ReferenceCase;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An item may follow what Drools has decided for an earlier one only where Drools would decide the same. */
class ReplayTest {
    /** More than are checked before notes are taken. */
    private static final int EARLIER_ITEMS = 4;

    private static final String RULE = """
        rule "office/%s" @title("Ours") @clause("None") @authority("recommendation") agenda-group "%s"
        when %s
        then %s
        end
        """;

    @TempDir
    Path folder;

    private JointCheck with(String... rules) throws IOException {
        Files.writeString(folder.resolve("ours.drl"), String.join("", rules));
        return JointCheck.with(Fixtures.RULES.withOverlays(List.of(folder)));
    }

    private static ItemResult check(JointCheck checker, String patch) {
        return Fixtures.check(checker, Fixtures.item(Fixtures.K_JOINT, patch), CheckOptions.DEFAULT);
    }

    private static void passSomeJoints(JointCheck checker) {
        assertThat(IntStream.range(0, EARLIER_ITEMS).mapToObj(unused -> check(checker, "{}")))
                .extracting(ItemResult::verdict)
                .containsOnly(Verdict.PASS);
    }

    @Test
    void aLaterItemOfTheSameLookDoesWithoutDrools() throws IOException {
        JointCheck checker = with(RULE.formatted("witness", "checks", "Chord()", """
            String stack = java.util.Arrays.toString(new Throwable().getStackTrace());
            calc.noting(stack.contains("org.drools") ? "Drools" : "replay").report(INFO);"""));

        String first = Fixtures.finding(check(checker, "{}"), "office/witness").comment();
        passSomeJoints(checker);
        ItemResult overloaded = check(checker, "{gap: 50, loads: [{N1: -700, N2: 700, N0a: 0}]}");

        assertThat(first).isEqualTo("Drools");
        assertThat(Fixtures.finding(overloaded, "office/witness").comment()).isEqualTo("replay");
        assertThat(overloaded.verdict()).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Joint(g > 48)",
                "$joint : Joint() Chord($joint.g > 48)",
                "$joint : Joint() eval($joint.g() > 48)",
                "Joint(this.g() > 48)",
                "Joint(N1.at(0) < -250000)",
                "Joint($gap : g) Chord(t0 * 6 < $gap)"
            })
    void aConditionOnAFigureIsAskedAgain(String condition) throws IOException {
        JointCheck checker = with(RULE.formatted("wide", "checks", condition, "calc.report(FAIL);"));
        passSomeJoints(checker);

        ItemResult wide = check(checker, "{gap: 50, loads: [{N1: -300, N2: 300, N0a: -100}]}");

        assertThat(wide.obstacles()).extracting(each -> each.rule().id()).containsExactly("office/wide");
        passSomeJoints(checker);
    }

    @ParameterizedTest
    @CsvSource({"calc.conclude", "insert", "drools.insert", "kcontext.getKieRuntime().insert"})
    void aFactThatOnlySomeItemsGetIsNeitherLostNorPassedOn(String insertion) throws IOException {
        JointCheck checker = with(
                RULE.formatted(
                        "mark",
                        "derive",
                        "Joint()",
                        "if (calc.holds(\"g > 48\")) { " + insertion + "(new Classified(\"gap\", \"wide\")); }"),
                RULE.formatted("wide", "checks", "Classified(topic == \"gap\")", "calc.report(FAIL);"));

        for (int i = 0; i < EARLIER_ITEMS; i++) {
            assertThat(check(checker, "{gap: 50}").verdict()).isEqualTo(Verdict.FAIL);
        }
        passSomeJoints(checker);
        assertThat(check(checker, "{gap: 50}").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRuleThatFailsOnALaterItemIsToldWithItsPlace() throws IOException {
        JointCheck checker = with(RULE.formatted("root", "checks", "Joint()", "calc.limit(\"sqrt(48 - g) <= 9\");"));
        passSomeJoints(checker);

        assertThatThrownBy(() -> check(checker, "{gap: 50}"))
                .isInstanceOf(RuleException.class)
                .hasMessageContainingAll("ours.drl:1", "office/root", "K1", "sqrt(-2)");
    }

    @Test
    void everyReferenceCaseGivesWhatDroolsAloneGives() throws IOException {
        JointCheck droolsAlone = with(RULE.formatted("opaque", "review", "eval(false)", "calc.report(INFO);"));
        List<ReferenceCase> cases = CaseFiles.at(List.of(Path.of("fixtures", "cases")));
        RuleFolder shipped = RuleFolder.read(Path.of("rules"));
        Path precedents = Files.createDirectory(folder.resolve("precedents"));
        JointCheck earlierRun = JointCheck.with(Rules.of(shipped, precedents));
        cases.forEach(each -> itemsOf(earlierRun, each));
        JointCheck laterRun = JointCheck.with(Rules.of(shipped, precedents));

        assertThat(cases)
                .allSatisfy(each ->
                        assertThat(itemsOf(laterRun, each)).as(each.name()).isEqualTo(itemsOf(droolsAlone, each)));
    }

    private static String itemsOf(JointCheck checker, ReferenceCase reference) {
        String item = Fixtures.item(reference.item().toString(), "{id: 'case'}").toString();
        String json = Fixtures.asJson(checker.check(
                List.of(InputSource.of("case.json", item)),
                reference.options().withAnnex(reference.annex()).withAllCases(true)));
        return json.substring(json.indexOf("\"items\""));
    }
}
