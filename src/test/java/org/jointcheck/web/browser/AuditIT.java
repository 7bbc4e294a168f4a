package org.jointcheck.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Workbooks;
import org.jointcheck.report.pdf.Pdf;
import org.jointcheck.text.Sha256;
import org.junit.jupiter.api.Test;

/** The rounds of an audit on the page. */
class AuditIT extends Browsing {
    private void dropExample(String name) throws IOException {
        drop(name, Files.readAllBytes(Fixtures.example(name)));
    }

    private Locator row(String id) {
        return page.locator(".items tbody tr", new Page.LocatorOptions().setHas(link(id)));
    }

    private byte[] downloadWaivers() throws IOException {
        Download file = page.waitForDownload(page.locator("#save-waivers")::click);
        return Files.readAllBytes(file.path());
    }

    /** By keyboard alone. */
    private void waive(String id, String reason) {
        link(id).press("Enter");
        assertThat(button("Waive findings")).isEnabled();
        button("Waive findings").press("Enter");
        page.keyboard().type(reason);
        keep("waive");
        page.keyboard().press("Enter");
        assertThat(outcome()).containsText("waived");
        link("← All items").press("Enter");
    }

    private void openTables(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.example(folder))) {
            Path[] tables = files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toArray(Path[]::new);
            page.waitForFileChooser(button("Open files")::click).setFiles(tables);
        }
    }

    @Test
    void theAuditOfTheManual() throws IOException {
        openTables("hall");
        link("roof-brace").click();
        button("Suggest a change").click();
        page.locator("dialog.ask [type=checkbox]").first().uncheck();
        page.locator("dialog.ask [value='tab.t']").check();
        page.locator("dialog.ask [value='plate.t']").check();
        button("Search").click();
        assertThat(page.locator("dialog.ask")).containsText("tab.t: 8 → 10");
        keep("suggest");
        page.keyboard().press("Enter");
        assertThat(outcome()).containsText("✓ pass");
        button("Undo").click();
        assertThat(outcome()).hasText("1.31✗ fail");
        link("← All items").click();

        waive("door-beam", "Held by the door frame");
        assertThat(unsaved()).containsText("Unsaved waivers");
        assertThat(new String(downloadWaivers(), UTF_8))
                .contains("door-beam,en1993-1-1/buckling/lateral-torsional,Held by the door frame");
        assertThat(unsaved()).isEmpty();

        openTables("hall/revision-b");
        assertThat(button("Compare")).isFocused();
        keep("revision");
        page.keyboard().press("Enter");
        assertThat(page.locator(".since")).containsText("3 changed, 0 added, 0 removed, 7 unchanged");
        assertThat(row("roof-brace")).containsText("a load case is gone (wind right)");
        assertThat(row("door-beam")).containsText("stale: the design has changed");
        assertThat(row("door-beam").locator(".standing")).hasCount(0);
        keep("compared");
        page.getByLabel("Only what changed").check();
        assertThat(ids()).hasCount(3);

        openTables("hall/revision-c");
        button("Compare").click();
        assertThat(row("door-beam").locator(".standing")).hasText("waived");
        page.getByText("Title block").click();
        page.getByLabel("Revision", new Page.GetByLabelOptions().setExact(true)).fill("C");
        assertThat(Pdf.text(download("PDF report")))
                .contains("10 items: 8 pass", "revision C", "Held by the door frame", "IPE 180 → IPE 200")
                .doesNotContain("stale");
    }

    @Test
    void aStoredResultIsAnEarlierRevision() throws IOException {
        dropExample("roof-truss-audit.csv");
        byte[] result = download("Result JSON");
        dropExample("roof-truss.csv");
        button("Replace").click();
        assertThat(page.locator("#filter-pass")).hasText("9 ✓ pass");
        drop("a.json", result);
        assertThat(page.locator(".since")).containsText("Since a.json: 5 changed");
    }

    @Test
    void namesAreChosenFromListsAndEveryEditCanBeUndone() throws IOException {
        dropExample("roof-truss-audit.csv");
        link("K3").click();
        field("Choose chord.section").focus();
        field("Choose chord.section").selectOption("SHS 200x8");
        assertThat(field("chord.section")).hasValue("SHS 200x8");
        field("gap").clear();
        field("gap").pressSequentially("45");
        assertThat(page.locator("figure svg").first()).containsText("g = 45");
        page.keyboard().press("Control+z");
        assertThat(field("gap")).hasValue("60");
        assertThat(field("gap")).isFocused();
        page.keyboard().press("Control+y");
        assertThat(field("gap")).hasValue("45");
        button("Revert").click();
        assertThat(outcome()).hasText("1.95✗ fail");
        assertThat(unsaved()).isEmpty();
        button("Remove item").click();
        assertThat(ids()).hasCount(8);
        button("Undo").click();
        assertThat(page.locator("h1")).hasText("K3");
    }

    @Test
    void anItemFollowsTheOneThatItIsLike() throws IOException {
        drop("frames.csv", Files.readAllBytes(Fixtures.example("hall/revision-b/frames.csv")));
        link("eaves-A").click();
        field("weld.afBottom").fill("4");
        link("← All items").click();
        link("eaves-B").click();
        assertThat(outcome()).containsText("✗ fail");
        assertThat(field("weld.afBottom")).hasAttribute("placeholder", "4");
        keep("like");
    }

    @Test
    void aWorkbookComesBackAsAWorkbookAndKeepsItsWaivers() throws IOException {
        String rows = Files.readString(AUDIT)
                .replace(',', '|')
                .replaceFirst("\n", "|# drawing\n")
                .replace("225.0|525.0\n", "225.0|525.0|D-17\n");
        drop(
                "hall.xlsx",
                Workbooks.of(
                                "Project",
                                "name|Hall 3\nannex|DE",
                                "Joints",
                                rows,
                                "Waivers",
                                "item|rule|reason|upTo\nK11|*|tested|2",
                                "Mine",
                                "keep|this")
                        .bytes());
        link("K11").click();
        assertThat(page.locator(".findings").first()).containsText("Waived: tested");
        link("← All items").click();
        link("K3").click();
        field("chord.section").fill("SHS 140x6");
        button("Duplicate").click();
        assertThat(page.locator("h1")).hasText("K3-2");
        assertThat(unsaved()).containsText("Unsaved edits");

        byte[] book = download("Edited xlsx");
        Map<String, List<String>> sheets = Workbooks.cells(book);
        assertThat(sheets)
                .containsEntry("Mine", List.of("keep|this"))
                .containsEntry("Project", List.of("name|Hall 3", "annex|DE"));
        assertThat(sheets.get("Joints"))
                .hasSize(31)
                .filteredOn(row -> row.matches("K3(-2)?\\|rhs-k\\|SHS 140x6\\|.*D-17"))
                .hasSize(2);
        assertThat(unsaved()).isEmpty();
        JsonNode result = downloadJson("Result JSON");
        assertThat(result.at("/provenance/inputs/0/sha256").asText())
                .isEqualTo(HexFormat.of().formatHex(Sha256.digest().digest(book)));
        assertThat(result.get("sheetWaivers").asInt()).isEqualTo(1);
    }

    @Test
    void itAsksBeforeEditsAreLost() throws IOException {
        List<String> asked = new ArrayList<>();
        page.onDialog(dialog -> {
            asked.add(dialog.type() + " " + dialog.message());
            dialog.dismiss();
        });
        dropExample("roof-truss-audit.csv");
        link("K3").click();
        field("gap").fill("50");
        dropExample("roof-truss.csv");
        button("Replace").click();
        assertThat(field("gap")).hasValue("50");
        page.evaluate("setTimeout(() => location.reload())");
        page.waitForCondition(() -> asked.size() == 2);
        assertThat(asked)
                .containsExactly("confirm Your edits have not been downloaded. Discard them?", "beforeunload ");
    }
}
