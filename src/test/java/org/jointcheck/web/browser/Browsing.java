package org.jointcheck.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Drives the page of the packaged jar in Chromium. With {@code -Dscreenshots=FOLDER} each view is kept, to be looked at. */
abstract class Browsing {
    static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");
    private static final double PATIENCE_MILLIS = 120_000;

    private static Process server;
    static String address;
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> faults = new ArrayList<>();
    Page page;

    @BeforeAll
    static void start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        server = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-jar", "target/jointcheck.jar", "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        address = server.inputReader(UTF_8).readLine();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium()));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    private static Path chromium() {
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("install Chromium, or give its path in CHROMIUM"));
    }

    @AfterAll
    static void stop() {
        server.destroy();
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void openThePage() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1366, 768));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(faults::add);
        page.onRequest(request -> {
            if (!request.url().contains(address)) {
                faults.add("asked for " + request.url());
            }
        });
        page.navigate(address);
        assertThat(button("Choose files")).isVisible();
    }

    @AfterEach
    void nothingWentWrongOrLeftTheComputer() {
        page.close();
        assertThat(faults).isEmpty();
    }

    Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String path) {
        return page.getByLabel(path, new Page.GetByLabelOptions().setExact(true));
    }

    Locator outcome() {
        return page.locator(".outcome");
    }

    Locator unsaved() {
        return page.locator("#unsaved");
    }

    Locator ids() {
        return page.locator(".items tbody a");
    }

    /** Drops a file on the page. */
    void drop(String name, byte[] content) {
        Object data = page.evaluateHandle("""
                ([name, base64]) => {
                  const data = new DataTransfer();
                  data.items.add(new File([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], name));
                  return data;
                }""", List.of(name, Base64.getEncoder().encodeToString(content)));
        page.dispatchEvent("main", "drop", Map.of("dataTransfer", data));
    }

    void upload(String name, String content) {
        page.waitForFileChooser(button("Choose files")::click)
                .setFiles(new FilePayload(name, "text/plain", content.getBytes(UTF_8)));
    }

    byte[] download(String name) throws IOException {
        return Files.readAllBytes(page.waitForDownload(button(name)::click).path());
    }

    JsonNode downloadJson(String name) throws IOException {
        return Fixtures.json(new String(download(name), UTF_8));
    }

    void keep(String view) {
        if (System.getProperty("screenshots") != null) {
            page.screenshot(
                    new Page.ScreenshotOptions().setPath(Path.of(System.getProperty("screenshots"), view + ".png")));
        }
    }
}
