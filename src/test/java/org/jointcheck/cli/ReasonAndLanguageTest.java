package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReasonAndLanguageTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");

    @TempDir
    Path folder;

    @Test
    void anItemThatDoesNotPassNamesItsReasonBesideWhatGoverns() throws IOException {
        Path file = Files.writeString(
                folder.resolve("k.json"),
                Fixtures.item(Fixtures.K_JOINT, "{weld: {type: 'fillet', a: 3}}")
                        .toString());
        JsonNode item =
                Fixtures.json(Run.of("check", file, "--format", "json").out()).at("/items/0");

        assertThat(item.path("governing").asText()).isEqualTo("en1993-1-8/rhs-k-gap/chord-face");
        assertThat(item.path("reason").asText()).isEqualTo("en1993-1-8/rhs/weld");
        assertThat(Run.of("check", file).out().lines().skip(1).findFirst().orElseThrow())
                .contains("Weld of the brace")
                .doesNotContain("Chord face");
        assertThat(Run.of("check", AUDIT, "--item", "K4", "--format", "json").out())
                .doesNotContain("\"reason\"");
    }

    @Test
    void theLanguageChangesTheTextButNeitherTheJsonNorTheCsv() {
        assertThat(Run.of("check", AUDIT, "--lang", "de").out())
                .contains("212,1 kN > 108,8 kN. Ausnutzung 1,95.", "Grenze: -0,55 bis 0,25", "9 Positionen");
        for (String format : List.of("json", "csv", "sarif")) {
            assertThat(Run.of("check", AUDIT, "--lang", "de", "--format", format)
                            .out())
                    .isEqualTo(Run.of("check", AUDIT, "--format", format).out());
        }
        assertThat(Run.of("check", AUDIT, "--lang", "xx").err()).contains("expected one of en, de");
    }

    @Test
    void anOverlayAddsTranslationsButMayNotDropAFigure() throws IOException {
        Path file = Files.createDirectories(folder.resolve("languages/de")).resolve("office.txt");
        Files.writeString(file, "Eccentricity => Ausmitte\n");
        assertThat(Run.of("check", AUDIT, "--lang", "de", "--overlay", folder).out())
                .contains("Ausmitte: e/h0 = 0,2803");

        Files.writeString(file, "at most {} => zu viel\n");
        assertThat(Run.of("check", AUDIT, "--overlay", folder).err()).contains("office.txt:1", "must fill each");
    }
}
