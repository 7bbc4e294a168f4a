package org.jointcheck.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.Fixtures;
import org.jointcheck.report.pdf.Pdf;
import org.jointcheck.text.Sha256;
import org.jointcheck.type.ItemType;
import org.junit.jupiter.api.Test;

class PageIT extends Browsing {
    @Test
    void aThickerChordMakesK3PassAndTheReportSaysSo() throws IOException {
        keep("start");
        upload("roof-truss-audit.csv", Files.readString(AUDIT));
        assertThat(ids()).containsText(new String[] {"K3", "K11", "K7"});
        keep("results");

        link("K3").click();
        assertThat(outcome()).hasText("1.95✗ fail");
        assertThat(page.locator("figure svg").first()).containsText("g = 60");
        keep("item");
        page.locator("summary", new Page.LocatorOptions().setHasText("Chord face failure"))
                .click();
        assertThat(page.locator("details[open]")).containsText("= 108.8 kN");
        page.locator("details[open]").scrollIntoViewIfNeeded();
        keep("calculation");

        field("chord.section").fill("RHS 120x200x8");
        assertThat(outcome()).containsText("✓ pass");

        byte[] edited = download("Edited input");
        assertThat(Fixtures.json(new String(edited, UTF_8))
                        .at("/items/0/chord/section")
                        .asText())
                .isEqualTo("RHS 120x200x8");
        assertThat(Pdf.text(download("PDF report")))
                .contains(
                        "9 items: 5 pass",
                        "K3 rhs-k ✓ pass",
                        "section RHS 120x200x8",
                        HexFormat.of().formatHex(Sha256.digest().digest(edited)));
        assertThat(downloadJson("Result JSON").at("/summary/fail").asInt()).isEqualTo(1);
        assertThat(download("Workbook")).startsWith('P', 'K');

        link("← All items").click();
        assertThat(page.locator("#filter-pass")).hasText("5 ✓ pass");
    }

    @Test
    void filtersSortsAndEditsByKeyboard() {
        button("Joints and a force table").press("Enter");
        assertThat(ids()).hasCount(9);
        page.locator("#filter-fail").press("Space");
        assertThat(ids()).hasCount(0);
        page.keyboard().press("Space");
        page.locator("#sort-item").press("Enter");
        assertThat(ids().last()).hasText("K11");

        ids().first().press("Enter");
        assertThat(page.locator(".sheet")).containsText("roof-truss-forces.csv, rows");
        field("gap").fill("32,5");
        assertThat(page.locator("figure svg").first()).containsText("g = 32.5");
        field("gap").fill("1.200");
        assertThat(page.locator(".error")).containsText("'1.200' is ambiguous");
        assertThat(field("gap")).isFocused();
        assertThat(field("gap")).hasAttribute("aria-invalid", "true");
        assertThat(page.locator(".outdated svg")).containsText("g = 32.5");
        assertThat(page.locator(".findings")).hasCount(0);
        keep("outdated");
    }

    @Test
    void anErrorPointsToItsCellAndHoldsUntilTheFieldsAreConfirmed() throws IOException {
        upload("truss.csv", Files.readString(AUDIT).replace("K4,,,", "K4,,SHS 160x4,"));
        assertThat(page.locator(".items tbody tr").first())
                .containsText("truss.csv, line 6, cell C6: chord.section: contradicts");

        link("K4").click();
        field("gap").fill("41");
        assertThat(outcome()).containsText("invalid");
        keep("invalid");
        button("The fields below are what I mean").click();
        assertThat(outcome()).containsText("pass");
    }

    @Test
    void editsOutlastAnotherAnnexAndDroppedWaivers() throws IOException {
        button("Roof truss with faults").click();
        link("K4").click();
        button("Add a row to loads").click();
        field("loads.4.N1").fill("-5000");
        field("loads.4.N2").fill("5000");
        assertThat(outcome()).containsText("fail");
        field("loads.4.N2").scrollIntoViewIfNeeded();
        keep("loads");
        link("← All items").click();

        page.locator("#annex").selectOption("DE");
        drop("approved.csv", Files.readAllBytes(Fixtures.example("roof-truss-waivers.csv")));
        assertThat(page.locator(".items .standing")).hasText(new String[] {"edited", "waived", "waived"});

        JsonNode result = downloadJson("Result JSON");
        assertThat(result.at("/provenance/annex").asText()).isEqualTo("DE");
        assertThat(result.at("/items/1/verdict").asText()).isEqualTo("fail");
        assertThat(result.findValues("accepted")).hasSize(2);
    }

    @Test
    void aFilesNameDoesNotDecideItsRole() throws IOException {
        upload("reinforced.csv", Files.readString(AUDIT));

        assertThat(ids()).hasCount(9);
    }

    @Test
    void saysWhyAFileCannotBeRead() {
        upload("joints.json", "{\n\"items\": [}");

        assertThat(page.getByRole(AriaRole.ALERT)).containsText("joints.json, line 2: is not valid JSON");
        keep("unreadable");
    }

    @Test
    void aNameIsJustAName() {
        String name = "<script>throw 1</script><img src=x>";
        upload(
                "joints.json",
                Fixtures.item(Fixtures.K_JOINT)
                        .put("id", name)
                        .put("note", name)
                        .toString());

        link(name).click();
        assertThat(outcome()).containsText("pass");
        assertThat(page.locator("h1")).hasText(name);
        assertThat(page.locator("main script, main img")).hasCount(0);
    }

    @Test
    void aNewItemOfEveryTypeHolds() {
        for (ItemType type : Fixtures.RULES.types().all()) {
            button("New item").click();
            keep("new");
            page.getByText(type.name() + " · " + type.code(), new Page.GetByTextOptions().setExact(true))
                    .click();
            assertThat(page)
                    .hasURL(address + "#item/" + Fixtures.RULES.types().all().indexOf(type));

            assertThat(field("type")).hasValue(type.name());
            assertThat(outcome()).containsText(Pattern.compile("pass|needs-approval|waived"));
            assertThat(page.locator(".stray")).hasCount(0);
            keep("new-" + type.name() + "-" + type.code());
        }
    }

    @Test
    void fiveThousandItemsAreShownAPageAtATime() {
        ObjectNode joint = Fixtures.item(Fixtures.K_JOINT);
        upload(
                "many.json",
                IntStream.rangeClosed(1, 5000)
                        .mapToObj(number -> joint.put("id", "J" + number).toString())
                        .toList()
                        .toString());

        assertThat(page.locator(".pager")).containsText("1 to 100 of 5000");
        assertThat(ids()).hasCount(100);
        page.getByRole(AriaRole.SEARCHBOX).fill("J4321");
        assertThat(ids()).hasText(new String[] {"J4321"});
    }
}
