package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForceOptionsTest {
    private static final Path FORCES = Path.of("fixtures", "cases", "forces");

    private static Run check(Path folder, Object... more) throws IOException {
        Path item = Files.writeString(
                folder.resolve("item.json"),
                Fixtures.exampleItem("fin-plate", "{loads: null, member: 'B1', node: 'N1'}")
                        .toString());
        return Run.of(Stream.concat(
                        Stream.of(
                                "check",
                                item,
                                "--forces",
                                FORCES.resolve("load-cases.xlsx"),
                                "--combinations",
                                FORCES.resolve("combinations.csv"),
                                "--loads",
                                "u2"),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    void theTextAndThePdfSayWhichLoadsWereUsedAndWhichLeftOut(@TempDir Path folder) throws IOException {
        Path pdf = folder.resolve("report.pdf");

        Run run = check(folder, "--pdf", pdf);

        assertThat(run.prose())
                .contains("Loads used: U2", "Formed: U2 = 1.35·G", "Left out: G, Q, SLS1, U1: not chosen by --loads");
        assertThat(Pdf.text(Files.readAllBytes(pdf)))
                .contains("Loads used", "U2 = 1.35·G", "G, Q, SLS1, U1: not chosen by --loads");
    }

    @Test
    void soDoesTheJson(@TempDir Path folder) throws IOException {
        JsonNode provenance = check(folder, "--format", "json").json().get("provenance");

        assertThat(provenance.get("inputs")).hasSize(3);
        assertThat(provenance.at("/forces/0/formed"))
                .isEqualTo(Fixtures.json("[{name: 'U2', terms: [{load: 'G', factor: 1.35}]}]"));
        assertThat(provenance.at("/forces/0/leftOut"))
                .isEqualTo(Fixtures.json("[{why: 'not-chosen', loads: ['G', 'Q', 'SLS1', 'U1']}]"));
    }

    @Test
    void aWorkbookOfJointsAndForcesNamesTheSheetsThatNeitherRead(@TempDir Path folder) throws IOException {
        InputSource book = Workbooks.of(
                "Members", "id|type|section|grade|restrained|member\nM1|member|HEB 200|S235|true|1",
                "Forces", "member|x|load|N\n1|0|A|100\n1|5|A|100",
                "Notes", "Revision B");
        Path file = folder.resolve("hall.xlsx");
        try (var in = book.open()) {
            Files.copy(in, file);
        }

        assertThat(Run.of("check", file, "--forces", file).prose()).contains("hall.xlsx: Notes Rules:");
    }

    @Test
    void nothingIsSuggestedWhileALoadThatMayGovernIsLeftOut(@TempDir Path folder) throws IOException {
        Path item = Files.writeString(
                folder.resolve("item.json"),
                Fixtures.exampleItem("fin-plate", "{loads: null, member: 'B1', node: 'N1'}")
                        .toString());

        Run run = Run.of("suggest", item, "--free", "plate.t", "--forces", FORCES.resolve("no-results.xlsx"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("CO2: defined, but without forces");
    }

    @Test
    void aCaseMayNameFilesBesideItAndSeveralVerdicts(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("f.csv"), "member,x,load,Vz\n1,0,A,50");
        String reference =
                "[{\"options\": [\"--forces\", \"./f.csv\"], \"expect\": {\"verdictIn\": [\"fail\", \"pass\"]}, \"item\": "
                        + Fixtures.exampleItem("fin-plate", "{loads: null, member: '1:start'}") + "}]";
        Path cases = folder.resolve("cases.json");

        assertThat(Run.of("rules", "test", Files.writeString(cases, reference)).prose())
                .contains("1 passed");
        assertThat(Run.of("rules", "test", Files.writeString(cases, reference.replace("pass", "invalid")))
                        .prose())
                .contains("verdict is \"pass\", expected one of");
        assertThat(Run.of("rules", "test", Files.writeString(cases, reference.replace("f.csv", "g.csv")))
                        .err())
                .contains("./g.csv: there is no such file");
    }
}
