package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jointcheck.Fixtures;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --lang de} says beyond the findings. */
class GermanOutputTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");

    @TempDir
    Path folder;

    private Path joint(String name, String changes) throws IOException {
        return Files.writeString(
                folder.resolve(name), Fixtures.item(Fixtures.K_JOINT, changes).toString());
    }

    @Test
    void theWorkbookHasGermanSheetsHeadersAndKeywordsButTheSameIdsAndNumbers() throws IOException {
        Map<String, List<List<String>>> german = sheets(Run.of("check", AUDIT, "--format", "xlsx", "--lang", "de"));
        Map<String, List<List<String>>> english = sheets(Run.of("check", AUDIT, "--format", "xlsx"));

        assertThat(german.keySet()).containsExactly("Positionen", "Befunde", "Herkunft");
        assertThat(english.keySet()).containsExactly("Items", "Findings", "Provenance");
        List<List<String>> items = german.get("Positionen");
        assertThat(items.get(0)).startsWith("Position", "Typ", "Ergebnis", "Akzeptiert", "Ausnutzung");
        assertThat(items.get(1))
                .startsWith(
                        "K3",
                        "rhs-k",
                        "nicht erfüllt",
                        "",
                        english.get("Items").get(1).get(4))
                .anyMatch(cell -> cell.contains("roof-truss-audit.csv, Zeile "));
        assertThat(german.get("Befunde")).anyMatch(row -> row.containsAll(List.of("Strebe 1", "Norm", "erfüllt")));

        // A key that has no German would keep its small initial.
        assertThat(german.values())
                .allSatisfy(rows -> assertThat(rows.get(0)).allMatch(name -> name.matches("\\p{Lu}.*")));
        assertThat(german.get("Herkunft")).allMatch(row -> row.get(0).matches("\\p{Lu}.*"));
    }

    @Test
    void theChangesSinceARevisionAreGermanAndOnlyNumbersTakeTheComma() throws IOException {
        Path old = joint("old.json", "{id: 'pass', gap: 40.5}");
        Path now = joint("new.json", "{id: 'pass', gap: 41.5}");

        assertThat(Run.of("check", now, "--since", old, "--lang", "de").prose())
                .contains(
                        "pass geändert: erfüllt 0,",
                        "gap 40,5 → 41,5",
                        ": 1 geändert, 0 neu, 0 entfernt, 0 unverändert");
        assertThat(Pdf.text(Run.of("check", now, "--since", old, "--lang", "de", "--format", "pdf")
                        .bytes()))
                .contains("geändert: erfüllt 0,", "gap: 40,5 → 41,5");
        assertThat(sheets(Run.of("check", now, "--since", old, "--lang", "de", "--format", "xlsx"))
                        .get("Positionen")
                        .get(1))
                .startsWith("pass")
                .anyMatch(cell -> cell.endsWith("; gap: 40,5 → 41,5"));
    }

    @Test
    void standardErrorIsGermanUnderTheFlag() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.csv"), "a,b\n1,2\n");

        assertThat(Run.of("check", empty, "--lang", "de").err())
                .contains("empty.csv: hat keine Kopfzeile mit den Spalten id und type");
        assertThat(Run.of("check", AUDIT, empty, "--lang", "de").err()).contains("hat keine Kopfzeile");
        assertThat(Run.of("check", AUDIT, "--waivers", folder.resolve("none.csv"), "--lang", "de")
                        .err())
                .contains("none.csv: diese Datei gibt es nicht");
        assertThat(Run.of("check", AUDIT, "-o", folder, "--lang", "de").err()).contains("ist ein Ordner, keine Datei");
        assertThat(Run.of("check", empty).err()).contains("has no header row");
    }

    @Test
    void anErrorOfAnItemIsGermanInTheTextAndEnglishInTheJson() throws IOException {
        Path file = joint("k.json", "{gap: 'wide'}");

        assertThat(Run.of("check", file, "--lang", "de").prose())
                .contains("gap: erwartet wird eine Zahl in mm, nicht 'wide'");
        assertThat(Run.of("check", file, "--lang", "de", "--format", "json").out())
                .contains("expected a number in mm, not 'wide'");
    }

    @Test
    void explainTakesTheLanguage() {
        assertThat(Run.of("explain", AUDIT, "--item", "K3", "--lang", "de").prose())
                .contains(
                        "K3 (rhs-k): nicht erfüllt, Ausnutzung 1,95",
                        "[nicht erfüllt] Flanschversagen des dünnwandigen Gurtstabs",
                        "= 108,8 kN")
                .doesNotContain("applies as");
        assertThat(Run.of("explain", AUDIT, "--item", "K3", "--lang", "xx").err())
                .contains("--lang xx is not known");
    }

    private static Map<String, List<List<String>>> sheets(Run run) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(run.bytes()))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell == null ? "" : cell.getText())
                                        .toList())
                                .toList());
            }
        }
        return sheets;
    }
}
