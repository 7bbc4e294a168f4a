package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointcheck.cli.AuditFiles.CHORD_FACE;
import static org.jointcheck.cli.AuditFiles.RESISTANCE;
import static org.jointcheck.cli.AuditFiles.joint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.result.Waiver;
import org.jointcheck.result.WaiverFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaiveCommandTest {
    private static final double OVERLOAD = 625;

    private AuditFiles files;
    private Path input;

    @BeforeEach
    void aJointThatJustFails(@TempDir Path folder) throws IOException {
        files = new AuditFiles(folder);
        input = files.input("a.json", joint(OVERLOAD));
    }

    private static Run waive(Path items, String item, String rule, String reason, Path waivers) {
        return Run.of("waive", items, "--item", item, "--rule", rule, "--reason", reason, "--waivers", waivers);
    }

    private Path waived(String name) {
        Path waivers = files.folder().resolve(name);
        Run run = waive(input, "K1", CHORD_FACE, "tested", waivers);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return waivers;
    }

    private Run check(JsonNode item, Path waivers) throws IOException {
        return Run.of("check", files.input("b.json", item), "--waivers", waivers, "--format", "json");
    }

    private static void assertStale(Run run, String cause) {
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().at("/staleWaivers/0/cause").asText()).isEqualTo(cause);
        assertThat(run.err()).contains("stale");
    }

    private static List<Waiver> read(Path waivers) {
        return WaiverFile.read(Survey.of(InputSource.of(waivers)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w.csv", "w.tsv", "w.json", "w.xlsx"})
    void aWaiverHoldsForItsDesignUpToItsUtilisation(String name) throws IOException {
        Path waivers = waived(name);
        assertThat(read(waivers)).singleElement().satisfies(waiver -> {
            assertThat(waiver.binding().upTo()).isCloseTo(OVERLOAD / RESISTANCE, within(1e-4));
            assertThat(waiver.binding().loadsFingerprint()).isNull();
        });
        assertThat(check(joint(OVERLOAD), waivers).exitCode()).isZero();
        assertThat(check(joint(OVERLOAD - 5), waivers).exitCode()).isZero();
        assertStale(check(joint(OVERLOAD + 0.01), waivers), "exceeded");
        Run thinner = check(joint(OVERLOAD, "{chord: {section: 'SHS 200x6.3'}}"), waivers);
        assertStale(thinner, "design-changed");
        assertThat(thinner.json().findValues("waived")).isEmpty();
        assertThat(thinner.json().has("unusedWaivers")).isFalse();
    }

    @Test
    void aFindingWithoutAUtilisationIsBoundToItsLoadsToo() throws IOException {
        String noWeld = "{weld: null}";
        Path waivers = files.folder().resolve("w.json");
        assertThat(waive(files.input("a.json", joint(100, noWeld)), "K*", "*", "drawn", waivers)
                        .exitCode())
                .isZero();
        assertThat(check(joint(100, noWeld), waivers).exitCode()).isZero();
        assertStale(check(joint(90, noWeld), waivers), "loads-changed");

        JsonNode loosened = Fixtures.json(Files.readString(waivers));
        loosened.forEach(waiver -> ((ObjectNode) waiver).remove("loadsFingerprint"));
        assertStale(check(joint(100, noWeld), files.text("loose.json", loosened.toString())), "loads-unbound");
    }

    @Test
    void aLargeRunToJsonKnowsStaleWaiversToo() throws IOException {
        Path waivers = waived("w.csv");
        JsonNode[] many = IntStream.rangeClosed(1, CheckCommand.MOST_ITEMS_IN_MEMORY + 1)
                .mapToObj(number -> joint(number == 1 ? OVERLOAD + 1 : 100, "{id: 'K" + number + "'}"))
                .toArray(JsonNode[]::new);
        assertStale(
                Run.of("check", files.input("many.json", many), "--waivers", waivers, "--format", "json"), "exceeded");
    }

    @Test
    void anUnboundWaiverHoldsAndIsShownWithThePresentFigure() throws IOException {
        Path waivers = files.text("w.csv", "item,rule,reason\nK1,en1993*,tested\n");
        Run run = Run.of("check", input, "--waivers", waivers);
        assertThat(run.exitCode()).isZero();
        assertThat(run.prose()).contains("Waived: tested (bound to no design; now at 1.04)");
    }

    @Test
    void itReplacesTheOlderWaiverAndKeepsAllElseOfATable() throws IOException {
        Path waivers = Files.write(
                files.folder().resolve("w.csv"),
                ("Approvals\r\nItem;Rule;Reason;note\r\nK1;" + CHORD_FACE
                                + ";old;mine\r\nK9;x/*;\"Prüfung;\nzwei\";\r\n")
                        .getBytes("windows-1252"));
        waived("w.csv");
        assertThat(new String(Files.readAllBytes(waivers), "windows-1252"))
                .matches("Approvals\r\nItem;Rule;Reason;note;fingerprint;upTo\r\nK1;" + CHORD_FACE
                        + ";tested;mine;\\w{16};1,030\\d+\r\nK9;x/\\*;\"Prüfung;\nzwei\";;;\r\n");
        assertThat(check(joint(OVERLOAD), waivers).exitCode()).isZero();
    }

    @Test
    void aPatternReplacesTheUnboundWaiverOfThatPattern() throws IOException {
        Path waivers = files.text(
                "w.json", "{\"#by\": \"us\", \"waivers\": [{\"item\": \"K*\", \"rule\": \"*\", \"reason\": \"old\"}]}");
        waive(input, "K*", "*", "new", waivers);
        assertThat(read(waivers)).isNotEmpty().noneMatch(Waiver::isUnbound);
        assertThat(waivers).content().contains("\"#by\": \"us\"");
    }

    @Test
    void itWarnsOfAnUnboundWaiverThatWouldOutliveIt() throws IOException {
        Path waivers = files.text("w.csv", "item,rule,reason\nK*,*,old\n");
        assertThat(waive(input, "K1", CHORD_FACE, "new", waivers).err()).contains("line 2", "bound to no design");
    }

    @Test
    void aReasonIsNeverAFormula() throws IOException {
        Path waivers = files.folder().resolve("w.csv");
        waive(input, "K1", CHORD_FACE, "=1+1", waivers);
        assertThat(waivers).content().contains("'=1+1");
        assertThat(read(waivers).get(0).reason()).isEqualTo("=1+1");
    }

    @ParameterizedTest
    @CsvSource({"K2, *, why, no item matches", "K1, fleischer*, why, nothing to waive", "K1, *, ' ', --reason is empty"
    })
    void nothingIsWrittenIfNothingCanBeWaived(String item, String rule, String reason, String message) {
        Path waivers = files.folder().resolve("w.csv");
        Run run = waive(input, item, rule, reason, waivers);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(waivers).doesNotExist();
    }

    @Test
    void aFileThatHoldsSomethingElseIsLeftAlone() throws IOException {
        String before = Files.readString(input);
        assertThat(waive(input, "K1", CHORD_FACE, "why", input).exitCode()).isEqualTo(2);
        assertThat(input).hasContent(before);
    }

    @Test
    void aHashThatASpreadsheetHasMangledIsRefusedAtItsCell() throws IOException {
        Run run = check(joint(OVERLOAD), files.text("w.csv", "item;rule;reason;fingerprint\nK1;*;why;1,23457E+15\n"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cell D2", "16 hex digits");
    }

    @Test
    void inTheWorkbooksOwnSheetOnlyABoundWaiverCounts() throws IOException {
        Path book = files.workbook(
                "hall.xlsx",
                "Joints",
                AuditFiles.rows(OVERLOAD),
                "Waivers",
                "item|rule|reason\nK1|" + CHORD_FACE + "|by the designer");
        assertStale(Run.of("check", book, "--format", "json"), "unbound");
        assertThat(Run.of("check", book, "--waivers", book).exitCode()).isZero();

        waive(book, "K1", CHORD_FACE, "tested", book);
        Run run = Run.of("check", book);
        assertThat(run.exitCode()).isZero();
        assertThat(run.prose()).contains("1 waiver from the sheet Waivers").doesNotContain("stale");
    }
}
