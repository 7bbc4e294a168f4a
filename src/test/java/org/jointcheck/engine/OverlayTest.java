package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.RuleException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an office can change with an overlay, and what is refused because it would change nothing. */
class OverlayTest {
    private static final String CHORD_FACE = "en1993-1-8/rhs-k-gap/chord-face";
    private static final double SHIPPED_RESISTANCE = 606.62;
    private static final Rules OFFICE = Fixtures.RULES.withOverlays(List.of(Fixtures.example("office-rules")));

    @TempDir
    Path folder;

    private Path overlay(String name, String path, String text) throws IOException {
        Path file = folder.resolve(name).resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return folder.resolve(name);
    }

    private Rules with(String path, String text) throws IOException {
        return Fixtures.RULES.withOverlays(List.of(overlay("ours", path, text)));
    }

    private static ItemResult check(Rules rules, String annex, String... patches) {
        return Fixtures.check(
                JointCheck.with(rules),
                Fixtures.item(Fixtures.K_JOINT, patches),
                CheckOptions.DEFAULT.withAnnex(annex));
    }

    private static double chordFace(ItemResult item) {
        return ((Measure.Resistance) Fixtures.finding(item, CHORD_FACE).measure()).resistance();
    }

    private static String chordFaceWith(String factor) {
        return Fixtures.RULES.all().stream()
                .filter(rule -> rule.id().equals(CHORD_FACE))
                .findFirst()
                .orElseThrow()
                .text()
                .replace("kGapFace", factor);
    }

    private static Stream<String> changes(Rules rules) {
        return rules.changes().stream().map(change -> change.change() + " " + change.subject());
    }

    /** The chord has had t0 = 8 since the first release, and has gained r0 and d0 since. */
    @ParameterizedTest
    @CsvSource({"r0, 5", "d0, 5", "t0, 8"})
    void aFormulaOfItsOwnIsNotHiddenByALaterSymbol(String name, double expected) throws IOException {
        overlay("ours", "ours.formulas", name + " = 5");
        Rules rules = with("ours.drl", """
            rule "office/own" @title("Ours") @clause("None") @authority("recommendation") agenda-group "checks"
            when Chord()
            then calc.limit("%s <= 100");
            end
            """.formatted(name));

        ItemResult item = check(rules, "EN");

        assertThat(((Measure.Limit) Fixtures.finding(item, "office/own").measure()).value())
                .isEqualTo(expected);
        assertThat(chordFace(item)).isCloseTo(SHIPPED_RESISTANCE, within(0.01));
    }

    @Test
    void theExampleLimitsUtilisation() {
        ItemResult item = check(OFFICE, "EN", "{loads: [{N1: -570, N2: 570, N0a: 0}]}");

        assertThat(item.utilisation().orElseThrow()).isCloseTo(570 / SHIPPED_RESISTANCE, within(1e-4));
        assertThat(item.obstacles())
                .extracting(finding -> finding.rule().id())
                .containsExactly("office/general/utilisation");
    }

    @Test
    void theHouseLimitCopesWithAResistanceOfZeroAndWithoutLoads() {
        assertThat(check(OFFICE, "EN", "{loads: [{N1: -200, N2: 200, N0a: -9000}]}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(check(OFFICE, "EN", "{loads: null}").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void theExampleHasAnAnnexOfItsOwn() {
        assertThat(chordFace(check(OFFICE, "office"))).isCloseTo(SHIPPED_RESISTANCE / 1.1, within(0.01));
        assertThat(chordFace(check(OFFICE, "EN"))).isCloseTo(SHIPPED_RESISTANCE, within(0.01));
        assertThat(OFFICE.areShipped()).isFalse();
        assertThat(OFFICE.sha256()).isNotEqualTo(Fixtures.RULES.sha256());
    }

    @Test
    void aKnownIdReplacesItsRuleAndTheLastOverlayWins() throws IOException {
        Rules rules = Fixtures.RULES.withOverlays(List.of(
                overlay("first", "a.drl", chordFaceWith("7.0")), overlay("second", "b.drl", chordFaceWith("8.0"))));

        assertThat(chordFace(check(rules, "EN"))).isCloseTo(SHIPPED_RESISTANCE * 8 / 8.9, within(0.01));
        assertThat(changes(rules)).containsExactly("replaces rule " + CHORD_FACE, "replaces rule " + CHORD_FACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gusset", "lap-joint"})
    void aRuleWithSeveralFormsIsReplacedOnlyWhereItsFactsFit(String type) throws IOException {
        String shipped = boltShearOf(Fixtures.RULES, type);
        String other = type.equals("gusset") ? "lap-joint" : "gusset";

        Rules rules = with("a.drl", shipped.replace("<= F", "<= 0.9*F"));

        assertThat(boltShearOf(rules, type)).contains("0.9*F");
        assertThat(boltShearOf(rules, other)).isEqualTo(boltShearOf(Fixtures.RULES, other));
    }

    private static String boltShearOf(Rules rules, String type) {
        return rules.judging(rules.types().named(type).get(0)).stream()
                .filter(rule -> rule.id().equals("en1993-1-8/gusset/bolt-shear"))
                .findFirst()
                .orElseThrow()
                .text();
    }

    @Test
    void aSwitchedOffCheckIsNotCheckedWhereItWouldHaveApplied() throws IOException {
        Rules rules = with(
                "switched-off.txt", "# by agreement\n" + CHORD_FACE + "\nen1993-1-8/rhs-k-overlap/brace-failure\n");

        ItemResult item = check(rules, "EN");

        assertThat(item.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(item.obstacles()).allSatisfy(finding -> {
            assertThat(finding.rule().id()).isEqualTo(CHORD_FACE);
            assertThat(finding.message()).contains("switches this rule off");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status == Status.PASS, part == \"chord\"",
                "status == Status.FAIL || status == Status.PASS",
                "part == \"chord\""
            })
    void aRuleCanMatchAnOutcomeThatNoShippedRuleAsksFor(String constraints) throws IOException {
        Rules rules = with("a.drl", """
  rule "office/rhs/seen" @title("Seen") @clause("None") @authority("recommendation") agenda-group "review"
  when Chord() exists Outcome(%s) then calc.report(WARNING); end
  """.formatted(constraints));

        assertThat(Fixtures.finding(check(rules, "EN"), "office/rhs/seen").status())
                .isEqualTo(Status.WARNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en1993-1-8/t-stub/alpha", "en1993-1-8/end-plate/end-plate-bending"})
    void aRuleThatLacksASwitchedOffStepIsNotCheckedAndNamesIt(String step) throws IOException {
        ItemResult item = JointCheck.with(with("switched-off.txt", step))
                .check(Fixtures.typeExample("end-plate"))
                .items()
                .get(0);

        assertThat(item.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Fixtures.finding(item, "en1993-1-8/end-plate/distribution").message())
                .contains("while " + step + " is switched off");
        assertThat(Fixtures.finding(item, "en1993-1-1/end-plate/beam-shear").status())
                .isEqualTo(Status.PASS);
        assertThat(item.findings()).noneMatch(finding -> finding.rule().id().equals("en1993-1-8/end-plate/moment"));
    }

    @Test
    void aFormulaIsReplacedByItsName() throws IOException {
        Rules rules = with("limits.formulas", "slendernessLimit = 24\n");

        assertThat(check(rules, "EN").assessment().classification()).containsEntry("zone", "extended");
        assertThat(changes(rules)).containsExactly("replaces formula slendernessLimit");
    }

    @Test
    void aTableRowChangesOnlyTheColumnsThatItHas() throws IOException {
        Rules rules = with("tables/bolt-classes.csv", "class,fub\n8.8,790\n");

        DataTable.Row row = rules.table("bolt-classes").rows().stream()
                .filter(each -> each.key().equals("8.8"))
                .findFirst()
                .orElseThrow();
        assertThat(row.number("fub")).isEqualTo(790);
        assertThat(row.number("fyb")).isEqualTo(640);
        assertThat(changes(rules)).containsExactly("changes row in table bolt-classes: 8.8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  switched-off.txt        | en1993-1-8/rhs-k-gap/chordface | switched-off.txt:1: no rule has the id en1993-1-8/rhs-k-gap/chordface; did you mean
  switch-off.txt          | en1993-1-8/rhs-k-gap/chord-face | switch-off.txt: would change nothing
  a.formulas              | slendernesLimit = 30 | a.formulas:1: no rule uses slendernesLimit; did you mean slendernessLimit?
  a.formulas              | gammaM5 = 1.1        | set it in a file of annexes/
  annexes/AT.json         | {"gamaM5": 1.1}      | AT.json:1: EN.json has no value gamaM5; did you mean gammaM5?
  annexes/AT.json         | {"gammaM5": "1,1"}   | gammaM5 must be a number
  AT.json                 | {"gammaM5": 1.1}     | would change nothing
  tables/bolt.csv         | size                 | there is no such table; did you mean bolts?
  a.drl                   | rule "a/b/c" @title("t") @clause("c") @authority("standard") agenda-group "checks" when Cord() then calc.limit("t0 >= 4"); end | a.drl:1: unknown fact Cord; did you mean Chord?
  """)
    void whatWouldTakeNoEffectIsRefused(String path, String text, String message) {
        assertThatThrownBy(() -> with(path, text))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining(message);
    }
}
