package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.type.ItemType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectWorkbookTest {
    private AuditFiles files;

    @BeforeEach
    void inAFolder(@TempDir Path folder) {
        files = new AuditFiles(folder);
    }

    private Path project(String rows) throws IOException {
        return files.workbook("hall.xlsx", "Project", rows, "Joints", AuditFiles.rows(100));
    }

    private static JsonNode check(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("check", "--format", "json"), Stream.of(arguments))
                        .toArray())
                .json();
    }

    @Test
    void initWritesAWorkbookThatNeedsNoFlag() throws IOException {
        Path book = files.folder().resolve("hall.xlsx");
        assertThat(Run.of("init", "project", "--output", book, "rhs-k", "member")
                        .exitCode())
                .isZero();
        assertThat(Workbooks.cells(Files.readAllBytes(book)))
                .containsOnlyKeys("Project", "rhs-k", "member", "Details", "Sections", "Waivers", "Help", "Lists")
                .containsEntry(
                        "Project", List.of("name", "number", "revision", "checkedBy", "date", "annex|EN", "language"));
        assertThat(check(book).at("/summary/pass").asInt()).isEqualTo(2);
        assertThat(Run.of("init", "project", "--output", book).err()).contains("exists already");
    }

    @Test
    void withoutATypeItHasThemAll() {
        Path book = files.folder().resolve("all.xlsx");
        Run.of("init", "project", "--output", book);
        assertThat(check(book).get("items"))
                .hasSize((int) Fixtures.RULES.types().all().stream()
                        .map(ItemType::name)
                        .distinct()
                        .count())
                .noneMatch(item -> item.has("errors"));
    }

    @Test
    void theSheetGivesTheTitleBlockAndTheAnnex() throws IOException {
        JsonNode result =
                check(project("name|Hall 3\nnumber|26041\nRevision|B\nChecked by:|A. Example\nannex|de\nlanguage|en"));
        assertThat(result.get("project"))
                .isEqualTo(Fixtures.json("{name: 'Hall 3', number: '26041', revision: 'B', checkedBy: 'A. Example'}"));
        assertThat(result.at("/provenance/annex").asText()).isEqualTo("DE");
        assertThat(result.at("/provenance/inputs/0").has("unreadSheets")).isFalse();
    }

    @Test
    void aDateMayBeOneOfTheSpreadsheet() throws IOException {
        InputSource book = Workbooks.patched(
                Workbooks.of("Project", "date|46082", "Joints", AuditFiles.rows(100)),
                "t=\"n\"><v>46082<",
                "t=\"d\"><v>2026-03-01T00:00:00<");
        assertThat(check(Files.write(files.folder().resolve("d.xlsx"), book.bytes()))
                        .at("/project/date")
                        .asText())
                .isEqualTo("2026-03-01");
    }

    @Test
    void aFlagWinsAndTheReportSaysSo() throws IOException {
        assertThat(Run.of("check", project("name|Hall 3\nannex|DE"), "--annex", "EN", "--project", "Hall 4")
                        .prose())
                .contains(
                        "annex is EN by a flag, in place of the input's DE", "name is Hall 4 by a flag", "(annex EN)");
    }

    @Test
    void allElseOnTheSheetIsListedAsNotRead() throws IOException {
        assertThat(check(project("anex|DE\nannex||DE")).at("/provenance/inputs/0/unreadKeys"))
                .isEqualTo(Fixtures.json("['anex', 'Project!C2']"));
    }

    @Test
    void theSheetOfASafFileIsNotThisOne() throws IOException {
        JsonNode result = check(files.workbook(
                "saf.xlsx",
                "Project",
                "Name|Model 7",
                "StructuralPointConnection",
                "Name|Coordinate X [m]\nN1|0",
                "Joints",
                AuditFiles.rows(100)));
        assertThat(result.has("project")).isFalse();
        assertThat(result.at("/provenance/inputs/0/unreadSheets/0").asText()).isEqualTo("Project");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Project", "Waivers"})
    void aSheetOfJointsMayHaveAnyName(String name) throws IOException {
        JsonNode result = check(files.workbook("j.xlsx", name, AuditFiles.rows(100)));
        assertThat(result.at("/summary/pass").asInt()).isEqualTo(1);
        assertThat(result.at("/provenance/inputs/0").has("unreadKeys")).isFalse();
    }

    @Test
    void rowsOrFilesThatNameDifferentAnnexesAreRefusedUnlessAFlagDecides() throws IOException {
        Path book = project("annex|DE");
        Path table = files.text("more.csv", "id,type,like,annex\nK2,,K1,DE\nK3,,K1,UK\n");
        Run refused = Run.of("check", book, table);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("line 3, cell D3: annex: is UK", "Project!B1 has DE");
        assertThat(check(book, table, "--annex", "UK").at("/provenance/annex").asText())
                .isEqualTo("UK");
    }

    @Test
    void aFileThatNamesNoAnnexFollowsOneThatDoes() throws IOException {
        Path silent = files.input("k.json", AuditFiles.joint(100, "{id: 'K2'}"));
        assertThat(check(silent, project("annex|DE")).at("/provenance/annex").asText())
                .isEqualTo("DE");
    }

    @Test
    void anUnknownAnnexIsRefusedAtItsCell() throws IOException {
        assertThat(Run.of("check", project("annex|Germany")).err()).contains("Project!B1", "Germany", "is not known");
    }

    @Test
    void aWaiverThatCannotBeReadCostsNoItem() throws IOException {
        Run run = Run.of(
                "check", files.workbook("w.xlsx", "Joints", AuditFiles.rows(100), "Waivers", "item|rule|reason\nK1|*"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.prose()).contains("sheet Waivers, row 2: reason", "1 item: 1 pass");
    }
}
