package org.jointcheck.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");

    @TempDir
    Path folder;

    private Run waiving(String waivers, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("waivers"), waivers);
        return Run.of(Stream.concat(Stream.of("check", AUDIT, "--waivers", file), Arrays.stream(flags))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,rule,reason,by\nK5,fleischer-2014/*,Approval 17,AE\n",
                "Rule;Item;By;Reason\r\n*;K*;AE;Approval 17\r\n",
                "[{\"item\": \"K5\", \"rule\": \"fleischer*\", \"reason\": \"Approval 17\", \"by\": \"AE\"}]",
                "{\"waivers\": [{\"item\": \"*\", \"rule\": \"*\", \"reason\": \"Approval 17\", \"by\": \"AE\"}]}"
            })
    void aWaiverClearsAnItemAndChangesNoVerdict(String waivers) throws IOException {
        Run run = waiving(waivers, "--item", "K5", "--format", "json");
        JsonNode item = run.json().at("/items/0");

        assertThat(run.exitCode()).isZero();
        assertThat(item.get("verdict").asText()).isEqualTo("needs-approval");
        assertThat(item.get("accepted").asBoolean()).isTrue();
        assertThat(item.findValues("waived"))
                .isNotEmpty()
                .containsOnly(Fixtures.json("{reason: 'Approval 17', by: 'AE'}"));
        assertThat(run.json().at("/provenance/inputs")).hasSize(2);
    }

    @Test
    void oneObstacleThatIsNotWaivedIsEnough() throws IOException {
        String proposal = "item,rule,reason\nK3,fleischer-2014/*,Tested\n";
        Run partly = waiving(proposal, "--item", "K3", "--format", "json");

        assertThat(partly.exitCode()).isEqualTo(1);
        assertThat(partly.json().at("/items/0").has("accepted")).isFalse();
        assertThat(waiving(proposal + "K3,en1993-1-8/rhs/eccentricity,Modelled\n", "--item", "K3")
                        .exitCode())
                .isZero();
    }

    @Test
    void everyReportShowsAWaiver() throws IOException {
        String waivers = "item,rule,reason,by\nK5,fleischer-2014/*,Approval 17,AE\n";

        for (String format : List.of("text", "csv", "junit", "sarif")) {
            assertThat(waiving(waivers, "--item", "K5", "--format", format).prose())
                    .as(format)
                    .contains("Waived by AE: Approval 17");
        }
        assertThat(Pdf.pages(waiving(waivers, "--item", "K5", "--format", "pdf").bytes())
                        .get(0))
                .contains("needs-approval waived", "Waived by AE: Approval 17");
    }

    @Test
    void aWaiverThatMatchesNothingIsReported() throws IOException {
        Run run = waiving(
                "item,rule,reason\nK1,*,Not K10 or K11\nK4,en1993-1-8/rhs-k-gap/chord-face,It holds anyway\n",
                "--format",
                "json");

        assertThat(run.err()).contains("line 2: the waiver of * for K1 matches no finding", "line 3");
        assertThat(run.json().get("unusedWaivers")).hasSize(2);
        assertThat(run.out()).doesNotContain("\"waived\"");
    }

    @Test
    void aWaiverThatMayBeMeantForAnItemLeftOutIsNotReported() throws IOException {
        String waivers = "item,rule,reason\nK5,*,Approved\nK*,fleischer-2014/*,Approved\nK4,cidect-dg1/*,Mistaken\n";
        Run run = waiving(waivers, "--item", "K4", "--format", "json");

        assertThat(run.json().get("unusedWaivers").findValuesAsText("item")).containsExactly("K4");
        assertThat(run.err().lines()).singleElement().asString().contains("line 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "item,rule,reason/K5,*, | line 2: reason: is required",
                "item,rule,reason,part/K5,*,Approved,brace1 | part: unknown field",
                "item,rule,reason/,*,Approved | item: is required",
                "id,reason/K5,Approved | has no header row",
                "[{\"item\": \"K5\", \"rule\": \"*\", \"reason\": \" \"}] | reason: is required"
            })
    void aWaiverThatIsNotWholeIsRefused(String waivers, String error) throws IOException {
        Run run = waiving(waivers.replace('/', '\n'));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(error);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "needs-approval,not-covered | 1",
                "fail | 1",
                "needs-approval,not-covered,fail | 0",
                "invalid | 2",
                "failed | 2"
            })
    void onlyTheVerdictsNamedAreAccepted(String verdicts, int exitCode) {
        assertThat(Run.of("check", AUDIT, "--accept", verdicts).exitCode()).isEqualTo(exitCode);
    }

    @Test
    void anInvalidItemCannotBeWaived() throws IOException {
        Path invalid = Files.writeString(
                folder.resolve("bad.json"),
                Fixtures.item(Fixtures.K_JOINT, "{gap: 'wide'}").toString());
        Run run = waiving("item,rule,reason\n*,*,All\n", invalid, "--item", "K1", "--format", "json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.json().at("/items/0").has("accepted")).isFalse();
    }
}
