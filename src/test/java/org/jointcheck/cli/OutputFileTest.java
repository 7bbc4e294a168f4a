package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jointcheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
    private static final Path JOINT = Fixtures.typeExample("rhs-k");

    @TempDir
    Path folder;

    private static void assertKept(Run run, Path file, String content, String why) {
        assertThat(run.err().lines()).singleElement().asString().contains(file + ": " + why);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(file).hasContent(content);
    }

    @Test
    void aForgottenNameAfterPdfCostsNoInput() throws IOException {
        Path first = Files.copy(JOINT, folder.resolve("hall1.json"));

        assertKept(Run.of("check", "--pdf", first, JOINT), first, Files.readString(JOINT), "is not a PDF");
    }

    @Test
    void norDoesOneAfterPlot() throws IOException {
        Path first = Files.writeString(folder.resolve("tests.csv"), "id,type");

        assertKept(
                Run.of("calibrate", "--rule=r", "--test=Nu", "--vrt=0.1", "--gamma-m=1", "--plot", first, JOINT),
                first,
                "id,type",
                "is not an SVG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%PDF-1.7 and so on"})
    void aPdfReplacesAPdfOrAnEmptyFile(String content) throws IOException {
        Path report = Files.writeString(folder.resolve("report"), content);

        Run run = Run.of("check", JOINT, "--pdf", report, "--pdf-detail", "summary");

        assertThat(run.err()).isEmpty();
        assertThat(report).binaryContent().startsWith('%', 'P', 'D', 'F').hasSizeGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output", "--pdf"})
    void aFileWithoutAWriteBitIsKeptEvenFromRoot(String flag) throws IOException {
        Path signed = Files.writeString(folder.resolve("signed.pdf"), "%PDF-signed");
        assertThat(signed.toFile().setReadOnly()).isTrue();

        assertKept(Run.of("check", JOINT, flag, signed), signed, "%PDF-signed", "is read-only");
    }

    @Test
    void reportsThatARefusedInputLeavesInPlaceAreCalledStale() throws IOException {
        Path text = Files.writeString(folder.resolve("report.txt"), "1 pass");
        Path pdf = Files.writeString(folder.resolve("report.pdf"), "%PDF-pass");

        Run run = Run.of("check", "absent.csv", "--output", text, "--pdf", pdf);

        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("no such file"),
                        line -> assertThat(line).contains(text + ": is stale"),
                        line -> assertThat(line).contains(pdf + ": is stale"));
        assertThat(text).hasContent("1 pass");
    }

    @Test
    void aReportThatNeverWasIsNotStale() {
        assertThat(Run.of("check", "absent.csv", "--output", folder.resolve("new.txt"))
                        .err())
                .doesNotContain("stale");
    }
}
