package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointcheck.cli.AuditFiles.CHORD_FACE;
import static org.jointcheck.cli.AuditFiles.RESISTANCE;
import static org.jointcheck.cli.AuditFiles.joint;
import static org.jointcheck.cli.AuditFiles.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Workbooks;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffCommandTest {
    private static final String THICKER = "{chord: {section: 'SHS 200x10'}}";

    private AuditFiles files;

    @BeforeEach
    void inAFolder(@TempDir Path folder) {
        files = new AuditFiles(folder);
    }

    private static Run diff(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("diff", "--format", "json"), Stream.of(arguments))
                .toArray());
    }

    private Run between(JsonNode before, JsonNode after) throws IOException {
        return diff(files.input("a.json", before), files.input("b.json", after));
    }

    private Path result(String name, JsonNode item, Object... flags) throws IOException {
        Path result = files.folder().resolve(name);
        Run.of(Stream.concat(Stream.of("check", files.input("in.json", item), "--output", result), Stream.of(flags))
                .toArray());
        return result;
    }

    private static void assertChange(Run run, int exitCode, String key, String json) {
        assertThat(run.json().at("/changed/0/" + key)).isEqualTo(Fixtures.json(json));
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    private static ObjectNode loaded(String... loads) {
        return joint(0, "{loads: " + List.of(loads) + "}");
    }

    @Test
    void aCureIsListedWithItsFields() throws IOException {
        Run run = between(
                joint(625), joint(625, THICKER, "{gap: 50, brace1: {process: 'hot'}, brace2: {process: 'cold'}}"));
        assertChange(run, 0, "verdict", "['fail', 'pass']");
        assertChange(run, 0, "resolved", "['" + CHORD_FACE + "']");
        assertChange(run, 0, "loadsChanged", "false");
        assertChange(run, 0, "fields", """
                [{field: 'gap', old: 45, new: 50}, {field: 'chord.section', old: 'SHS 200x8', new: 'SHS 200x10'},
                 {field: 'brace1.process', old: 'cold', new: 'hot'}]""");
        assertThat(run.json().at("/changed/0/utilisation/0").asDouble()).isCloseTo(625 / RESISTANCE, within(1e-4));
    }

    @Test
    void anotherSpellingIsNoChangeEvenOfAFailingItem() throws IOException {
        Run run = between(joint(625), joint(625, "{note: 'new', chord: {section: 'QRO 200x8'}}"));
        assertThat(run.json().get("unchanged").asInt()).isEqualTo(1);
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void anItemGetsWorseByARaisedRuleOrAHigherFailure() throws IOException {
        assertChange(between(joint(500), joint(625)), 1, "raised", "['" + CHORD_FACE + "']");
        assertChange(between(joint(620), joint(625)), 1, "gotWorse", "true");
        assertChange(between(joint(400), joint(500)), 0, "raised", "[]");
    }

    @Test
    void aProposalThatNowFailsIsWorseThoughNoRuleIsRaised() throws IOException {
        String thin = "{chord: {section: 'SHS 200x5'}}";
        Run run = between(joint(100, thin), joint(330, thin));
        assertChange(run, 1, "verdict", "['needs-approval', 'fail']");
        assertChange(run, 1, "raised", "[]");
    }

    @Test
    void aRemovedItemOrANewOneThatDoesNotPassNeedsAttention() throws IOException {
        Path one = files.input("one.json", joint(100));
        Path sound = files.input("sound.json", joint(100, "{id: 'K2'}"));
        Path failing = files.input("failing.json", joint(625, "{id: 'K2'}"));
        assertThat(diff("--old", one, "--new", one, "--new", sound).exitCode()).isZero();
        assertThat(diff("--old", one, "--new", one, "--new", failing).exitCode())
                .isEqualTo(1);
        Run removed = diff("--old", one, "--old", sound, "--new", one);
        assertThat(removed.json().get("removed")).isEqualTo(Fixtures.json("['K2']"));
        assertThat(removed.exitCode()).isEqualTo(1);
    }

    @Test
    void aForceMayFallByTwoPerCentOrInAnItemThatPassed() throws IOException {
        assertChange(between(joint(610), joint(597)), 1, "doubts", "['load-fell']");
        assertThat(between(joint(610), joint(598)).exitCode()).isZero();
        assertThat(between(joint(500), joint(100)).exitCode()).isZero();
    }

    @Test
    void aLoadThatIsRenamedOrChangedIsNotRemoved() throws IOException {
        ObjectNode two = loaded(load("snow", 100), load("wind", 200));
        assertChange(between(two, loaded(load("wind", 200))), 1, "doubts", "['load-removed']");
        assertChange(between(two, loaded(load("wind", 200), load("ice", 50))), 1, "doubts", "['load-removed']");
        assertThat(between(two, loaded(load("gale", 200), load("snow", 110))).exitCode())
                .isZero();
    }

    @Test
    void fromResultsAnyChangeOfAFailingItemsLoadsIsDoubted() throws IOException {
        Run run = diff(result("a.json", joint(625)), result("b.json", joint(630, THICKER)));
        assertChange(run, 1, "doubts", "['load-fell']");
        assertChange(run, 1, "resolved", "['" + CHORD_FACE + "']");
        assertThat(run.json().at("/changed/0").has("fields")).isFalse();
    }

    @Test
    void aResultAndItsOwnInputAreTheSame() throws IOException {
        assertThat(diff(result("a.json", joint(625)), files.input("b.json", joint(625)))
                        .json()
                        .get("unchanged")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aNewWaiverIsDoubted() throws IOException {
        Path waivers = files.text("w.csv", "item,rule,reason\nK1,*,why\n");
        assertChange(
                diff(result("a.json", joint(625)), result("b.json", joint(625), "--waivers", waivers)),
                1,
                "doubts",
                "['waiver-added']");
    }

    @Test
    void aJointThatIsLeftToAnotherCalculationIsDoubted() throws IOException {
        String manual = "{id: 'K1', type: 'manual', reference: 'sheet 4', loads: [{N: 100}]}";
        String heavier = "{loads: [{N: 200}]}";
        assertChange(between(joint(100), Fixtures.item(manual)), 1, "doubts", "['now-manual']");
        assertChange(between(Fixtures.item(manual), Fixtures.item(manual, heavier)), 1, "doubts", "['same-reference']");
        assertThat(between(Fixtures.item(manual), Fixtures.item(manual, heavier, "{reference: 'sheet 4a'}"))
                        .exitCode())
                .isZero();

        Path stored = result("m.json", Fixtures.item(manual));
        assertThat(stored).content().doesNotContain("unboundWaivers");
        assertChange(
                diff(stored, result("n.json", Fixtures.item(manual, heavier))),
                1,
                "doubts",
                "['load-fell', 'same-reference']");
    }

    @Test
    void anotherAnnexIsNamedFirst() throws IOException {
        Run run = diff(result("a.json", joint(100), "--annex", "DE"), result("b.json", joint(100)));
        assertThat(run.json().get("basisChanged")).isEqualTo(Fixtures.json("{annex: ['DE', 'EN']}"));
        assertThat(run.json().fieldNames()).toIterable().startsWith("schemaVersion", "basisChanged");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void anItemOfTheFirstReleaseCountsAsChanged() {
        Path stored = Path.of("src/test/resources/format-1/rhs-k-result.json");
        assertChange(diff(stored, stored), 0, "verdict", "['pass', 'pass']");
        assertThat(diff(stored, stored.resolveSibling("rhs-k.xlsx"))
                        .json()
                        .at("/basisChanged")
                        .has("rules"))
                .isTrue();
    }

    @Test
    void eachSideMayHaveItsOwnForces() throws IOException {
        Path joints = Fixtures.example("roof-truss-joints.csv");
        Path forces = Fixtures.example("roof-truss-forces.csv");
        Path fewer = files.text("f.csv", Files.readString(forces).replaceAll(".*uplift.*\n", ""));
        assertChange(diff(joints, joints, "--old-forces", forces, "--forces", fewer), 1, "doubts", "['load-removed']");
    }

    @Test
    void whatCannotBeComparedEndsWithTwo() throws IOException {
        Path input = files.input("in.json", joint(100));
        Path result = result("r.json", joint(100));
        assertThat(List.of(
                        diff(input),
                        diff(input, "missing.json"),
                        diff("--old", input, "--old", result, "--new", input),
                        diff(files.text("cut.json", Files.readString(result).substring(0, 900)), result),
                        diff(files.text("bare.json", "{\"schemaVersion\": 1, \"provenance\": {}}"), result),
                        between(joint(100), joint(100, "{gap: 'wide'}"))))
                .allSatisfy(run -> {
                    assertThat(run.exitCode()).isEqualTo(2);
                    assertThat(run.err()).startsWith("jointcheck").doesNotContain("internal error");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv", "junit", "sarif", "xlsx", "pdf"})
    void sinceMarksEveryReportAndKeepsTheExitCodeOfCheck(String format) throws IOException {
        Path old = files.input("a.json", joint(625), joint(100, "{id: 'Gone'}"));
        Run run = Run.of("check", files.input("b.json", joint(500)), "--since", old, "--format", format);
        String text = switch (format) {
            case "pdf" -> Pdf.text(run.bytes());
            case "xlsx" -> Workbooks.cells(run.bytes()).toString();
            default -> run.out();
        };
        assertThat(text).contains("load-fell", "Gone");
        assertThat(run.exitCode()).isZero();
    }
}
