package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestCommandTest {
    private static final Path TRUSS = Fixtures.example("roof-truss-audit.csv");
    /** It needs Wpl = 200 kNm/235 = 851 cm³: an IPE 330 has 804, an IPE 360 has 1019. */
    private static final String BEAM =
            "{id: 'B', type: 'member', section: 'IPE 300', grade: 'S235', restrained: true, loads: [{My: 200}]}";

    private static Run suggest(JsonNode item, String... flags) {
        return Run.withInput(
                item.toString().getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("suggest", "-"), Arrays.stream(flags)).toArray());
    }

    private static JsonNode answer(JsonNode item, String... free) {
        return suggest(
                        item,
                        Stream.concat(
                                        Stream.of("--format=json"),
                                        Arrays.stream(free).map(field -> "--free=" + field))
                                .toArray(String[]::new))
                .json();
    }

    @ParameterizedTest
    @CsvSource({"K3, --free chord.t", "K11, --free chord.t --free gap"})
    void theFailedJointsOfTheTrussGetAChordThatPasses(String id, String free) {
        Run run = Run.of(Stream.concat(
                        Stream.of("suggest", TRUSS, "--item", id, "--format", "json"),
                        Arrays.stream(free.split(" ", -1)))
                .toArray());
        JsonNode item = run.json().path("item");
        ItemResult again = Fixtures.check(item);

        assertThat(run.exitCode()).isZero();
        assertThat(again.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.json().at("/result/utilisation").asDouble())
                .isEqualTo(again.utilisation().orElseThrow());
        assertThat(item.at("/chord/section").asText())
                .isEqualTo("RHS 120x200x" + item.at("/chord/t").asText());
        assertThat(item.has("claimed")).isFalse();
    }

    /** Four shear planes of class 8.8 carry 89 kN as M10, 129 kN as M12, 177 kN as M14 and 241 kN as M16. */
    @ParameterizedTest
    @CsvSource({"M12, M16", "M10, M16", "M14, M14"})
    void anUnusualBoltIsKeptButNotProposed(String given, String proposed) {
        JsonNode gusset = Fixtures.item("""
                {id: 'G', type: 'gusset', angles: {section: 'L 100x10', count: 2, grade: 'S355'},
                 plate: {t: 20, grade: 'S355', e1: 60, e2: 60}, weld: {a: 6, length: 300, angle: 45, e: 0}, loads: [{N: 150}],
                 bolts: {class: '8.8', n1: 2, e1: 60, p1: 90, e2: 50}}
                """, "{bolts: {size: '" + given + "'}}");

        assertThat(answer(gusset, "bolts.size").at("/item/bolts/size").asText()).isEqualTo(proposed);
    }

    /** An HD 260x93 has the dimensions of an HEB 260, and carries 301 kNm; the next heavier HD carries 383. */
    @Test
    void aSectionStaysInTheSeriesOfItsName() {
        JsonNode beam = Fixtures.item(BEAM, "{section: 'HD-260x93.0', loads: [{My: 320}]}");

        assertThat(answer(beam, "section").at("/item/section").asText()).isEqualTo("HD 320x97.6");
    }

    @Test
    void aThickerWallAloneLeavesTheGapInTheWay() {
        Run run = Run.of("suggest", TRUSS, "--item", "K11", "--free", "chord.t");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.prose()).contains("No candidate passes", "en1993-1-8/rhs-limits/gap-min");
    }

    @Test
    void theTextSaysWhatChangedFromWhatToWhat() {
        Run run = suggest(Fixtures.item(BEAM), "--free", "section");

        assertThat(run.prose())
                .contains(
                        "B: fail, utilisation 1.36 as given",
                        "section IPE 300 → IPE 360",
                        "Result: pass, utilisation 0.84");
    }

    @Test
    void givenValuesAreTriedInTheirOrderWithTheFirstFieldOutermost() {
        JsonNode beam = Fixtures.item(BEAM);

        assertThat(answer(beam, "section=IPE 300,IPE 500,IPE 360")
                        .at("/item/section")
                        .asText())
                .isEqualTo("IPE 500");
        assertThat(answer(beam, "section=IPE 300,IPE 360", "grade=S235,S355").path("changes"))
                .isEqualTo(Fixtures.json("[{field: 'grade', from: 'S235', to: 'S355'}]"));
        assertThat(answer(beam, "grade=S235,S355", "section=IPE 300,IPE 360").path("changes"))
                .isEqualTo(Fixtures.json("[{field: 'section', from: 'IPE 300', to: 'IPE 360'}]"));
        // Mpl = 628.4 cm³·235 = 147.7 kNm
        assertThat(answer(beam, "loads.1.My=200..100:2.5")
                        .at("/item/loads/0/My")
                        .asDouble())
                .isEqualTo(147.5);
    }

    @Test
    void whatWasTrueOnlyOfTheOldSectionIsDroppedOrNamed() {
        JsonNode answer = answer(
                Fixtures.item(BEAM, "{Wply: 900000, loads: [{My: 200, alphaCrY: 20}]}"), "section=IPE 200,IPE 360");

        assertThat(answer.at("/item/section").asText()).isEqualTo("IPE 360");
        assertThat(answer.path("item").has("Wply")).isFalse();
        assertThat(answer.path("kept")).isEqualTo(Fixtures.json("['loads.1.alphaCrY']"));
    }

    @Test
    void aNamedTubeKeepsItsLieAndItsProcess() {
        JsonNode tube = Fixtures.item(BEAM, "{section: 'RHSH 200x100x8', rotated: true, loads: [{N: 100}]}");

        assertThat(answer(tube, "h=120").at("/item/section").asText()).isEqualTo("RHSH 200x120x8");
    }

    @Test
    void aFreeGapReplacesAGivenEccentricity() {
        JsonNode item = answer(Fixtures.item(Fixtures.K_JOINT, "{gap: null, eccentricity: 0}"), "gap=45")
                .path("item");

        assertThat(item.path("gap").asInt()).isEqualTo(45);
        assertThat(item.has("eccentricity")).isFalse();
    }

    @Test
    void withoutASolutionItNamesTheRulesOfTheClosestCandidate() {
        Run run = suggest(Fixtures.item(BEAM), "--free", "section=IPE 330,IPE 200", "--format", "json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().path("item").isNull()).isTrue();
        assertThat(run.json().at("/changes/0/to").asText()).isEqualTo("IPE 330");
        assertThat(run.json().path("obstacles")).isEqualTo(Fixtures.json("['en1993-1-1/section/bending-y']"));
    }

    @Test
    void aSearchSaysWhenItIsCutShort() {
        Run run = suggest(Fixtures.item(BEAM), "--free", "section", "--limit", "2");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.prose()).contains("cut short", "en1993-1-1/section/bending-y", "2 checks");
    }

    @Test
    void anOverlayJudgesTheCandidatesToo(@TempDir Path overlay) throws IOException {
        Files.writeString(Files.createDirectory(overlay.resolve("annexes")).resolve("EN.json"), "{\"gammaM0\": 1.25}");

        assertThat(suggest(Fixtures.item(BEAM), "--free", "section", "--overlay", overlay.toString())
                        .prose())
                .contains("IPE 300 → IPE 400");
    }

    @Test
    void anItemWithMemberForcesComesBackWithItsLoads() {
        Run run = Run.of(
                "suggest",
                Fixtures.example("roof-truss-joints.csv"),
                "--forces",
                Fixtures.example("roof-truss-forces.csv"),
                "--item",
                "K3",
                "--free",
                "chord.t",
                "--format",
                "json");

        assertThat(Fixtures.check(run.json().path("item")).verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sectoin          | did you mean section?
            bolts            | name one of bolts.size
            LcrY             | needs the values to try
            LcrY=3m          | is no number
            LcrY=1,,2        | a value is empty
            LcrY=1..x        | is no range
            LcrY=1..9:0      | cannot be 0
            LcrY=1..9999999  | at most
            loads.2.My=1     | no such element
            type=gusset      | no part of the design
            """)
    void aFreeFieldThatIsNotUnderstoodIsRefused(String free, String message) {
        Run run = suggest(Fixtures.item(BEAM), "--free", free);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void anInvalidItemIsNotSearched() {
        Run run = suggest(Fixtures.item(BEAM, "{grade: 'S236'}"), "--free", "section");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("unknown grade");
    }
}
