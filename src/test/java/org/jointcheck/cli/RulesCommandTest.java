package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Fixtures;
import org.jointcheck.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    private static final String CHORD_FACE = "en1993-1-8/rhs-k-gap/chord-face";
    private static final Path TRUSS = Fixtures.example("roof-truss.csv");
    private static final Path OFFICE = Fixtures.example("office-rules");

    @TempDir
    Path folder;

    private Path exportedWith(String text, String replacement) throws IOException {
        Path rules = folder.resolve("our rules");
        assertThat(Run.of("rules", "export", rules).exitCode()).isZero();
        Path file = rules.resolve("hollow-sections/k-gap.drl");
        Files.writeString(file, Files.readString(file).replace(text, replacement));
        return rules;
    }

    @Test
    void listsEachRuleWithThePlaceWhereItStands() throws IOException {
        JsonNode rules = Run.of("rules", "list", "--format", "json").json();

        assertThat(rules).hasSameSizeAs(Fixtures.RULES.all());
        for (JsonNode rule : rules) {
            assertThat(rule.fieldNames()).toIterable().contains("id", "title", "clause", "authority", "unverified");
            assertThat(Files.readAllLines(Path.of(rule.get("file").asText()))
                            .get(rule.get("line").asInt() - 1))
                    .contains(rule.get("id").asText());
        }
    }

    @Test
    void filtersTheList() {
        assertThat(Run.of("rules", "list", "--type", "rhs-k", "--authority", "proposal", "--source", "wardenier")
                        .out())
                .startsWith("wardenier-1982/rhs-k-gap/mean-resistance")
                .endsWith("\n1 rule\n");
        assertThat(Run.of("rules", "list", "--authority", "proposel").err()).contains("did you mean proposal?");
    }

    @Test
    void whatShowPrintsIsAnOverlayThatChangesNothing() throws IOException {
        Run shown = Run.of("rules", "show", CHORD_FACE);
        Files.writeString(folder.resolve("copy.drl"), shown.out());

        assertThat(shown.out())
                .contains("kGapFace*kn(beta)", "kGapFace = 8.9", "gamma = if(roundChord, d0, b0)/(2*t0)");
        assertThat(Fixtures.RULES.withOverlays(List.of(folder)).changes()).isEmpty();
    }

    @Test
    void exportsTheShippedRulesButNeverOverOthers() {
        assertThat(Run.of("rules", "export", folder).exitCode()).isZero();

        assertThat(Rules.of(folder).areShipped()).isTrue();
        assertThat(Run.of("rules", "export", folder).err()).contains("is not an empty folder");
    }

    @Test
    void checkReportsEveryErrorAtOnce() throws IOException {
        Run run = Run.of("rules", "check", "--rules", exportedWith("fy0*t", "fyo*t"));

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err().lines())
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.matches(".*k-gap.drl:\\d+: unknown symbol fyo; did you mean fy0\\?"));
    }

    @Test
    void testPrintsEachMismatch() throws IOException {
        Run run = Run.of(
                "rules", "test", "fixtures/cases/hollow-sections.json", "--rules", exportedWith("kGapFace*", "9.9*"));

        assertThat(run.exitCode()).isOne();
        assertThat(run.prose()).contains("FAILED", CHORD_FACE + " brace1: resistance is");
    }

    @Test
    void anOfficesCasesAnswerForItsOwnRules() throws IOException {
        Path cases = Files.writeString(
                folder.resolve("cases.json"),
                "[{\"name\": \"sound\", \"item\": " + Fixtures.item(Fixtures.K_JOINT)
                        + ", \"expect\": {\"verdict\": \"pass\"}}]");

        Run run = Run.of("rules", "test", cases, "--overlay", OFFICE);

        assertThat(run.prose())
                .isEqualTo(
                        "Not exercised office/general/utilisation: violated in no case office/rhs-k-gap/gap-min: violated in no case 1 case: 1 passed, 0 failed ");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void theExampleOverlayPassesItsOwnCases() {
        assertThat(Run.of("rules", "test", OFFICE.resolve("cases.json"), "--overlay", OFFICE)
                        .out())
                .isEqualTo("4 cases: 4 passed, 0 failed\n");
    }

    @Test
    void impactExitsWithOneIfAVerdictChanges() {
        Run run = Run.of("rules", "impact", TRUSS, "--against", OFFICE);

        assertThat(run.exitCode()).isOne();
        assertThat(run.prose())
                .contains(
                        "K3 pass → fail",
                        "office/rhs-k-gap/gap-min: no finding → fail (g = 30 mm, limit: at least 35 mm)");
    }

    @Test
    void impactListsChangedFiguresThoughNoVerdictChanges() throws IOException {
        Run run = Run.of("rules", "impact", TRUSS, "--against", exportedWith("kGapFace*", "8.0*"), "--format", "json");

        JsonNode k3 = run.json()
                .get("items")
                .valueStream()
                .filter(item -> item.get("id").asText().equals("K3"))
                .findFirst()
                .orElseThrow();
        assertThat(run.exitCode()).isZero();
        assertThat(k3.at("/after/findings").findValuesAsText("rule")).containsOnly(CHORD_FACE);
        assertThat(k3.at("/after/utilisation").asDouble()
                        / k3.at("/before/utilisation").asDouble())
                .isCloseTo(8.9 / 8.0, within(1e-9));
    }

    @Test
    void impactTakesEachFileAsAProjectOfItsOwn() {
        Run run = Run.of("rules", "impact", TRUSS, Fixtures.example("roof-truss-audit.csv"), "--against", "rules");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines().filter(line -> line.endsWith("9 items: 0 touched, 0 with another verdict")))
                .hasSize(2);
    }
}
