package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jointcheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");

    @TempDir
    Path folder;

    @Test
    void aSoundTrussPasses() {
        Run run = Run.of("check", Fixtures.example("roof-truss.csv"));

        assertThat(run.out()).contains("9 items: 9 pass");
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aFaultyTrussGetsItsVerdicts() {
        Run run = Run.of("check", AUDIT, "--format", "json");

        assertThat(run.json().get("items"))
                .extracting(item ->
                        item.get("id").asText() + " " + item.get("verdict").asText())
                .containsExactly(
                        "K3 fail",
                        "K4 pass",
                        "K5 needs-approval",
                        "K6 pass",
                        "K7 not-covered",
                        "K8 pass",
                        "K9 needs-approval",
                        "K10 pass",
                        "K11 fail");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void theTextAloneTellsWhy() {
        assertThat(Run.of("check", AUDIT).prose())
                .contains(
                        "K3 fail 1.95",
                        "Fleischer 2014, eq. 8.2 (proposal)",
                        "Narrow the gap",
                        "g = 16 mm, limit: at least 20 mm",
                        "K3, K5, K9, K11: The extended scope");
    }

    @Test
    void explainShowsSymbolsNumbersAndResult() throws IOException {
        Path file = Files.writeString(
                folder.resolve("k.json"), Fixtures.item(Fixtures.K_JOINT).toString());

        assertThat(Run.of("explain", file).prose())
                .contains(
                        "N_Rd = 8.9·kn(β)·fy0·t0²·√γ·β/sin(θ)·cf0/γM5 = 8.9·1·355·8²·√12.5·0.6/sin(45°)·1/1 = 606.6 kN");
    }

    @Test
    void explainCallsADiameterD() {
        assertThat(Run.of("explain", Fixtures.typeExample("chs-k")).prose())
                .contains("β = (d1 + d2)/(2·d0)", "γ = d0/(2·t0)", "10 ≤ d0/t0 ≤ 50", "e/d0")
                .doesNotContainPattern("\\b[bh][0-2]\\b");
    }

    @Test
    void anInvalidItemIsLocatedAndTheOthersAreStillChecked() throws IOException {
        Path file = Files.writeString(
                folder.resolve("truss.csv"),
                Files.readString(Fixtures.example("roof-truss.csv")).replace("199.4,-199.4,225.0", "199.4,oops,225.0"));

        Run run = Run.of("check", file, "--format", "json");

        assertThat(run.json().at("/items/0/errors/0/location").asText()).isEqualTo("line 3, cell P3");
        assertThat(run.json().at("/items/0/errors/0/field").asText()).isEqualTo("loads.2.N2");
        assertThat(run.json().at("/summary/pass").asInt()).isEqualTo(8);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check nowhere.csv                                      | 2 | nowhere.csv: there is no such file
            check fixtures                                         | 2 | is a folder
            check pom.xml                                          | 2 | has no header row
            check fixtures/examples/roof-truss.csv --item K33      | 2 | has no item K33; did you mean K3?
            check fixtures/examples/roof-truss.csv --annex XX      | 2 | annex XX: is not known
            check fixtures/examples/roof-truss.csv --formt json    | 2 | did you mean --format?
            explain fixtures/examples/roof-truss.csv               | 2 | choose one
            check fixtures/examples/roof-truss.csv --rules nowhere | 3 | no such rule folder
            """)
    void anExpectedErrorIsALineOrTwo(String command, int exitCode, String message) {
        Run run = Run.of((Object[]) command.split(" ", -1));

        assertThat(run.err()).contains(message);
        assertThat(run.err().lines()).hasSizeLessThanOrEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void anItemsNameCannotControlTheTerminal() throws IOException {
        Path file = Files.writeString(
                folder.resolve("k.json"),
                Fixtures.item(Fixtures.K_JOINT).put("id", "K\033[2J\n1").toString());

        assertThat(Run.of("check", file).out()).contains("K [2J 1").doesNotContain("\033");
    }

    @Test
    void theShellCompletesCommandsTypesAndFormats() {
        assertThat(Run.of("completion").out())
                .contains("complete -F _complete_jointcheck", "impact", "\"rhs-k\"", "\"sarif\"");
    }
}
