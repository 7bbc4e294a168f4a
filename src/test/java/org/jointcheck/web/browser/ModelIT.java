package org.jointcheck.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;

/** A frame model on the page. */
class ModelIT extends Browsing {
    private Locator canvas() {
        return page.locator(".scene canvas");
    }

    /** Moves the mouse over the drawing until a mark names itself, and returns that name. */
    private String findAMark() {
        BoundingBox box = canvas().boundingBox();
        for (double y = box.y + 20; y < box.y + box.height; y += 12) {
            for (double x = box.x + 0.3 * box.width; x < box.x + 0.7 * box.width; x += 12) {
                page.mouse().move(x, y);
                if (page.locator(".scene .tip").isVisible()) {
                    return page.locator(".scene .tip b").textContent();
                }
            }
        }
        throw new AssertionError("no mark was found");
    }

    @Test
    void theHallIsTurnedFilteredAndOpenedByAClick() {
        button("Hall from a frame model").click();
        assertThat(canvas()).hasAttribute("aria-label", Pattern.compile("180 connections"));
        keep("model");
        byte[] before = canvas().screenshot();
        BoundingBox box = canvas().boundingBox();
        page.mouse().move(box.x + 20, box.y + 50);
        page.mouse().down();
        page.mouse().move(box.x + 90, box.y + 60);
        page.mouse().up();
        assertThat(canvas().screenshot()).isNotEqualTo(before);

        page.locator("#filter-fail").click();
        assertThat(canvas()).not().hasAttribute("aria-label", Pattern.compile("180 connections"));
        String id = findAMark();
        keep("model-filtered");
        page.mouse().down();
        page.mouse().up();

        assertThat(page.locator("h1")).hasText(id);
        assertThat(outcome()).containsText("fail");
        assertThat(field("detail")).not().hasValue("");
        keep("model-connection");
    }

    @Test
    void aDetailIsFilledInAndSavedAsTheSchedule() throws IOException {
        Path truss = Path.of("src", "test", "resources", "models", "truss-saf.xlsx");
        drop("truss.xlsx", Files.readAllBytes(truss));
        link("N2/B9").click();
        assertThat(outcome()).containsText("incomplete");
        field("detail").fill("<b>W1</b>");
        button("more fields").click();
        field("weld.type").fill("butt");
        field("momentsAreSecondary").fill("true");
        button("Apply").click();
        assertThat(outcome()).containsText("pass");
        assertThat(page.locator(".detail legend")).containsText("<b>W1</b>");
        assertThat(unsaved()).containsText("details");
        keep("model-detail");

        InputSource schedule = InputSource.of("schedule.xlsx", download("Schedule"));
        ItemResult joint = Fixtures.CHECKER
                .check(List.of(InputSource.of(truss), schedule), CheckOptions.DEFAULT)
                .item("N2/B9")
                .orElseThrow();

        assertThat(joint.verdict()).isEqualTo(Verdict.PASS);
        assertThat(unsaved()).isEmpty();
        button("Undo").click();
        assertThat(outcome()).containsText("incomplete");
    }
}
