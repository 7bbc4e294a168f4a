package org.jointcheck.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.Test;

/** The page in German. */
class GermanIT extends Browsing {
    private void choose(String language) {
        page.locator("#language").selectOption(language);
        assertThat(page.locator("html")).hasAttribute("lang", language);
    }

    @Test
    void anItemIsShownEditedAndReportedInGerman() throws IOException {
        choose("de");
        keep("de-start");
        button("Dachbinder mit Fehlern").click();
        assertThat(page.locator("#filter-fail")).hasText("2 ✗ nicht erfüllt");
        keep("de-results");

        link("K3").click();
        assertThat(outcome()).hasText("1,95✗ nicht erfüllt");
        assertThat(page.locator(".fields")).containsText("Gurtstab chord");
        field("gap").focus();
        assertThat(page.locator(".help:visible")).containsText("Spaltweite zwischen den Streben");
        keep("de-item");
        page.locator("summary", new Page.LocatorOptions().setHasText("Flanschversagen des dünnwandigen Gurtstabs"))
                .click();
        assertThat(page.locator("details[open]")).containsText("= 108,8 kN");
        page.locator("details[open]").scrollIntoViewIfNeeded();
        keep("de-calculation");
        page.getByText("Klassen und Werte", new Page.GetByTextOptions().setExact(true))
                .scrollIntoViewIfNeeded();
        keep("de-classes");

        field("gap").fill("32,5");
        assertThat(page.locator("figure svg").first()).containsText("g = 32,5");
        JsonNode edited = downloadJson("Geänderte Eingabe");
        assertThat(edited.at("/items/0/gap").numberValue()).isEqualTo(32.5);
        assertThat(edited.path("project").has("language")).isFalse();
        assertThat(Pdf.text(download("PDF-Bericht"))).contains("Prüfbericht");

        choose("en");
        assertThat(outcome()).containsText("fail");
        assertThat(field("gap")).hasValue("32.5");
        assertThat(button("Open files")).isVisible();
    }

    @Test
    void aNumberThatCouldMeanTwoThingsIsRefused() {
        choose("de");
        button("Dachbinder mit Fehlern").click();
        link("K3").click();
        for (String typed : new String[] {"1.500", "1,500"}) {
            field("gap").fill(typed);
            assertThat(page.locator(".error")).containsText("'" + typed + "' ist mehrdeutig");
            assertThat(outcome()).containsText("ungültig");
        }

        button("Zurücksetzen").click();
        button("Änderung vorschlagen").click();
        page.locator("dialog [name=free]:checked").uncheck();
        page.getByLabel("Anderes Feld").fill("chord.t=5,6,8");
        button("Suchen").click();
        assertThat(page.locator("dialog.ask")).containsText("'5,6,8' ist mehrdeutig");
        page.getByLabel("Anderes Feld").fill("chord.t=4,5; 8,8");
        button("Suchen").click();
        assertThat(page.locator("dialog.ask")).containsText("120x200x8.8");
        keep("de-suggestion");
    }

    @Test
    void aDetailTakesADecimalCommaAndRefusesWhatIsAmbiguous() {
        choose("de");
        button("Halle aus einem Stabwerksmodell").click();
        page.getByRole(AriaRole.SEARCHBOX).fill("fin-plate");
        keep("de-model");
        ids().first().click();

        field("plate.t").fill("1.500");
        button("Übernehmen").click();
        assertThat(field("plate.t").evaluate("input => input.validationMessage").toString())
                .contains("'1.500' ist mehrdeutig");
        assertThat(unsaved()).isEmpty();

        field("plate.t").fill("10,5");
        button("Übernehmen").click();
        assertThat(unsaved()).containsText("Details");
        assertThat(page.locator(".sheet figure svg").first()).containsText("10,5");
        assertThat(field("plate.t")).hasValue("10,5");
        keep("de-connection");
    }

    @Test
    void errorsAreGermanAndTheLanguageOutlastsAReload() throws IOException {
        choose("de");
        page.waitForURL(address + "?lang=de");
        page.reload();
        assertThat(button("Dateien wählen")).isVisible();

        drop(
                "truss.csv",
                Files.readString(AUDIT).replace("K4,,,", "K4,,SHS 160x4,").getBytes(UTF_8));
        assertThat(page.locator(".items tbody tr").first())
                .containsText("truss.csv, Zeile 6, Zelle C6: chord.section: widerspricht");
        link("K4").click();
        assertThat(page.locator(".fields .notice")).containsText("Zelle C6: chord.section: widerspricht");

        drop("joints.json", "[]".getBytes(UTF_8));
        button("Ersetzen").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("joints.json: enthält keine Position");
    }
}
