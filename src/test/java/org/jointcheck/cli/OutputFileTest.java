package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Fixtures;
import org.jointcheck.ReportFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fixtures/examples/hall.xlsx",
                "fixtures/examples/hall-details.csv",
                "fixtures/examples/roof-truss.csv",
                "fixtures/examples/roof-truss-forces.csv",
                "fixtures/examples/roof-truss-waivers.csv",
                "fixtures/examples/box-column-audit.json",
                "fixtures/cases/forces/combinations.csv",
                "src/test/resources/format-1/rhs-k.xlsx",
                "src/test/resources/format-1/waivers.json",
                "src/test/resources/models/hall-sap2000.s2k"
            })
    void norDoesOneAfterOutput(Path input) throws IOException {
        Path first = Files.copy(input, folder.resolve(input.getFileName()));

        Run run = Run.of("check", "--output", first, JOINT);

        assertThat(run.err()).contains(first + ": looks like an input");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(first).hasSameBinaryContentAs(input);
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void aReportReplacesAnEarlierOneOrAnyOtherText(ReportFormat format) throws IOException {
        Path report = Files.writeString(folder.resolve("report." + format.extension()), "to come, with id and type");

        assertThat(Run.of("check", Fixtures.example("roof-truss-audit.csv"), "--output", report)
                        .exitCode())
                .isOne();
        assertThat(Run.of("check", JOINT, "--output", report).exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"connections.json", "connections.txt"})
    void soDoesAListOfConnections(String name) {
        Object[] command = {"joints", "src/test/resources/models/truss-saf.xlsx", "--output", folder.resolve(name)};

        assertThat(List.of(Run.of(command), Run.of(command)))
                .extracting(Run::exitCode)
                .containsOnly(0);
    }

    @Test
    void aForgottenNameAfterPlotCostsNoInput() throws IOException {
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

    @Test
    void aWorkbookInAnotherLanguageCanBeWrittenAgain() {
        Path report = folder.resolve("bericht.xlsx");
        Object[] command = {"check", JOINT, "--lang", "de", "--output", report};

        assertThat(List.of(Run.of(command), Run.of(command)))
                .extracting(Run::exitCode)
                .containsOnly(0);
    }
}
