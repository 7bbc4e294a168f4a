package org.jointcheck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.jointcheck.input.InputSource;
import org.jointcheck.text.Language;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebServerTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");
    private static final String JOINT = Fixtures.item(Fixtures.K_JOINT).toString();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static WebServer server;

    @BeforeAll
    static void start() throws IOException {
        server = WebServer.start(
                Fixtures.CHECKER, 0, new Bundle(List.of(InputSource.of(AUDIT)), List.of(), List.of(), null));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(server.address() + path));
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static HttpRequest.Builder posting(String path, String json) {
        return to(path).header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(json));
    }

    private static HttpResponse<byte[]> upload(String path, String... parts) throws Exception {
        return send(to(path).header("Content-Type", "multipart/form-data; boundary=next")
                .POST(HttpRequest.BodyPublishers.ofString(String.join("", parts) + "--next--\r\n")));
    }

    private static String file(String role, Path file) throws IOException {
        return file(role, file.toString(), Files.readString(file));
    }

    private static String file(String role, String name, String content) {
        return part("name=\"" + role + "\"; filename=\"" + name + "\"", content);
    }

    private static String part(String disposition, String content) {
        return "--next\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n";
    }

    private static JsonNode json(HttpResponse<byte[]> response) {
        return Fixtures.json(new String(response.body(), UTF_8));
    }

    /** The status line, for a request with headers that a well-behaved client would not let us set. */
    private static String status(String request) throws IOException {
        URI address = URI.create(server.address());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request.replace("PORT", String.valueOf(address.getPort())) + "\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    @Test
    void langIsTheLanguageOfAReportButNotOfJsonOrARefusal() throws Exception {
        String text = new String(
                upload("api/check?format=text&lang=de", file("file", AUDIT)).body(), UTF_8);
        assertThat(text).contains("9 Positionen", "Ausnutzung 1,95.");

        assertThat(json(send(posting("api/check?lang=de", JOINT))).path("items"))
                .isEqualTo(json(send(posting("api/check", JOINT))).path("items"));
        assertThat(json(send(posting("api/check?lang=de", "[]")))
                        .at("/errors/0/message")
                        .asText())
                .isEqualTo("holds no item");

        HttpResponse<byte[]> unknown = send(posting("api/check?format=text&lang=xx", JOINT));
        assertThat(unknown.statusCode()).isEqualTo(400);
        assertThat(json(unknown).at("/errors/0/message").asText()).isEqualTo("expected one of en, de, not 'xx'");
    }

    @Test
    void thePageIsAnsweredInItsLanguageUnderTheSameKeys() throws Exception {
        JsonNode overview = json(send(posting("page/overview", JOINT).header(PageWords.HEADER, "de")));
        assertThat(overview.at("/items/0/row/verdict").asText()).isEqualTo("pass");
        assertThat(overview.at("/items/0/row/reason/0/text").asText()).startsWith("Flanschversagen des Gurtstabs");
        assertThat(overview.at("/project/language").isNull()).isTrue();

        assertThat(json(send(posting("api/check", "[]").header(PageWords.HEADER, "de")))
                        .at("/errors/0/message")
                        .asText())
                .isEqualTo("enthält keine Position");

        String wall = "/$defs/pin/properties/plate/properties/t/description";
        assertThat(json(send(to("page/schema").header(PageWords.HEADER, "de")))
                        .at(wall)
                        .asText())
                .isEqualTo("Dicke [mm]");
        assertThat(json(send(to("api/schema/input").header(PageWords.HEADER, "de")))
                        .at(wall)
                        .asText())
                .isEqualTo("Thickness [mm]");
    }

    @Test
    void thePageStartsInTheLanguageOfItsServer() throws Exception {
        Language german = Fixtures.RULES.translations().find("de").orElseThrow();
        try (WebServer other = WebServer.start(Fixtures.CHECKER, 0, Bundle.NONE, german)) {
            HttpRequest.Builder setup = HttpRequest.newBuilder(URI.create(other.address() + "page/setup"));

            assertThat(json(send(setup)).at("/words/texts/Open files").asText()).isEqualTo("Dateien öffnen");
            assertThat(json(send(setup.header(PageWords.HEADER, "en")))
                            .at("/words/language")
                            .asText())
                    .isEqualTo("en");
        }
    }

    @Test
    void checksJsonInTheBody() throws Exception {
        HttpResponse<byte[]> response = send(posting("api/check?annex=DE", JOINT));

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Jointcheck-Cleared")).hasValue("true");
        assertThat(json(response).at("/provenance/annex").asText()).isEqualTo("DE");
        assertThat(json(response).at("/items/0/verdict").asText()).isEqualTo("pass");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "pdf", "text", "csv", "junit", "sarif"})
    void givesTheBytesOfTheCommandLine(String format) throws Exception {
        Path waivers = Fixtures.example("roof-truss-waivers.csv");
        HttpResponse<byte[]> response = upload(
                "api/check?accept=fail,incomplete&pdf-detail=summary&format=" + format,
                file("file", AUDIT),
                file("waivers", waivers),
                part("name=\"project\"", "Halle Süd"));

        assertThat(response.body())
                .isEqualTo(Run.of(
                                "check",
                                AUDIT,
                                "--waivers",
                                waivers,
                                "--accept",
                                "fail,incomplete",
                                "--pdf-detail",
                                "summary",
                                "--project",
                                "Halle Süd",
                                "--format",
                                format)
                        .bytes());
        assertThat(response.headers().firstValue("Jointcheck-Cleared")).hasValue("false");
    }

    @Test
    void takesForceTables() throws Exception {
        HttpResponse<byte[]> response = upload(
                "api/check",
                file("file", Fixtures.example("roof-truss-joints.csv")),
                file("forces", Fixtures.example("roof-truss-forces.csv")));

        assertThat(json(response).at("/summary/pass").asInt()).isEqualTo(9);
    }

    @Test
    void takesCombinationsAndAChoiceOfLoads() throws Exception {
        Path forces = Fixtures.example("roof-truss-forces.csv");
        String load = Files.readAllLines(forces).get(1).split(",", -1)[2];
        HttpResponse<byte[]> response = upload(
                "api/check?loads=half",
                file("file", Fixtures.example("roof-truss-joints.csv")),
                file("forces", forces),
                file("combinations", "own.csv", "combination,load case,factor\nHalf," + load + ",0.5"));

        assertThat(json(response).at("/provenance/forces/0/used")).hasToString("[\"Half\"]");
    }

    @Test
    void anUnreadableFileIsRefusedWithTheErrorOfTheCommandLine(@TempDir Path folder) throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\n\"items\": [}");
        HttpResponse<byte[]> response = upload("api/check", file("file", AUDIT), file("file", broken));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).get("errors"))
                .isNotEmpty()
                .isEqualTo(Run.of("check", AUDIT, broken, "--format", "json")
                        .json()
                        .get("errors"));
    }

    @Test
    void anInvalidItemIsPartOfTheResult() throws Exception {
        HttpResponse<byte[]> response = send(posting("api/check", JOINT.replace("45,", "\"wide\",")));

        assertThat(json(response).at("/items/0/errors/0/field").asText()).isEqualTo("gap");
        assertThat(response.headers().firstValue("Jointcheck-Cleared")).hasValue("false");
    }

    @ParameterizedTest
    @CsvSource({
        "rules=rules, unknown parameter",
        "overlay=x, unknown parameter",
        "forces=forces.csv, unknown parameter",
        "format=doc, expected one of",
        "annex=XX, is not known",
        "annex=EN&annex=DE, more than once",
        "accept=invalid, cannot be accepted",
        "compare=maybe, expected true or false",
        "item=K9, has no item"
    })
    void refusesABadParameter(String query, String message) throws Exception {
        HttpResponse<byte[]> response = send(posting("api/check?" + query, JOINT));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).at("/errors/0/message").asText()).contains(message);
    }

    @Test
    void neverTakesRulesOrAPathFromARequest() throws Exception {
        assertThat(upload("api/check", file("file", AUDIT), file("rules", "a.drl", ""))
                        .statusCode())
                .isEqualTo(400);
        assertThat(upload("api/check", part("name=\"file\"", AUDIT.toString())).statusCode())
                .isEqualTo(400);
        assertThat(upload("api/check", file("file", AUDIT.toString(), "")).statusCode())
                .isEqualTo(400);
        assertThat(send(to("page/file/0/pom.xml")).statusCode()).isEqualTo(404);
        assertThat(send(to("page/file/0/0")).body()).isEqualTo(Files.readAllBytes(AUDIT));
    }

    @Test
    void refusesWhatIsNoInput() throws Exception {
        assertThat(send(posting("api/check", "")).statusCode()).isEqualTo(400);
        assertThat(upload("api/check", "no part at all").statusCode()).isEqualTo(400);
        assertThat(send(to("api/check")).statusCode()).isEqualTo(405);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, 200",
        "localhost:PORT, 200",
        "other.invalid:PORT, 403",
        "localhost.invalid:PORT, 403",
        "127.0.0.1:1, 403"
    })
    void answersOnlyToItsOwnName(String host, String code) throws IOException {
        assertThat(status("GET / HTTP/1.1\r\nHost: " + host)).contains(code);
        assertThat(status("GET /page/setup HTTP/1.1\r\nHost: " + host)).contains(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://other.invalid", "null", "http://127.0.0.1:1"})
    void refusesAForeignOrigin(String origin) throws Exception {
        assertThat(send(posting("api/check", JOINT).header("Origin", origin)).statusCode())
                .isEqualTo(403);
    }

    @Test
    void refusesARequestThatIsTooLarge() throws Exception {
        byte[] spaces = " ".repeat(Submission.MOST_BYTES + 1).getBytes(UTF_8);
        HttpRequest.BodyPublisher ofUnknownLength =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(spaces));

        assertThat(status("POST /api/check HTTP/1.1\r\nHost: localhost:PORT\r\nContent-Length: " + spaces.length
                        + "\r\n\r\n{"))
                .contains("413");
        assertThat(send(to("api/check").POST(ofUnknownLength)).statusCode()).isEqualTo(413);
    }

    @Test
    void thePageMayLoadNothingFromElsewhere() throws Exception {
        assertThat(send(to("")).headers().firstValue("Content-Security-Policy"))
                .get()
                .asString()
                .startsWith("default-src 'self'");
    }

    @Test
    void theInputThatThePageHoldsGivesTheSameRows() throws Exception {
        String forces = file("forces", Fixtures.example("roof-truss-forces.csv"));
        for (Path table : List.of(AUDIT, Fixtures.example("roof-truss-joints.csv"))) {
            JsonNode original = json(upload("page/overview", file("file", table), forces));
            JsonNode again = json(upload(
                    "page/overview",
                    file("file", "edited.json", original.findValues("input").toString()),
                    forces));

            assertThat(again.findValues("row")).hasSize(9).isEqualTo(original.findValues("row"));
        }
    }

    @Test
    void aContradictionInATableStaysInvalidAsJson() throws Exception {
        String table = Files.readString(AUDIT).replace("K4,,,", "K4,,SHS 160x4,");
        JsonNode original = json(upload("page/overview?item=K4", file("file", "truss.csv", table)))
                .at("/items/0");

        assertThat(original.at("/row/errors/0/location").asText()).isEqualTo("line 6, cell C6");
        assertThat(json(send(posting("api/check", original.get("input").toString())))
                        .at("/items/0/verdict")
                        .asText())
                .isEqualTo("invalid");
    }

    @Test
    void anAmbiguousNumberStaysAsItWasTyped() throws Exception {
        JsonNode overview = json(send(posting("page/overview", JOINT.replace(":-100", ":\"-1.200\""))));

        assertThat(overview.at("/items/0/input/loads/0/N0a").textValue()).isEqualTo("-1.200");
    }

    @Test
    void everyExampleOpens() throws Exception {
        JsonNode examples = json(send(to("page/setup"))).get("examples");

        assertThat(examples).hasSizeGreaterThan(1);
        for (JsonNode example : examples) {
            if (example.findValuesAsText("name").contains("hall.xlsx")) {
                continue; // The parts here are texts; ModelIT opens this one in a browser.
            }
            List<String> parts = new ArrayList<>();
            for (JsonNode link : example.get("files")) {
                parts.add(file(
                        link.get("role").asText(),
                        link.get("name").asText(),
                        new String(
                                send(to(link.get("url").asText().substring(1))).body(), UTF_8)));
            }

            assertThat(json(upload("page/overview", parts.toArray(String[]::new)))
                            .findValuesAsText("verdict"))
                    .isNotEmpty()
                    .doesNotContain("invalid");
        }
    }

    @Test
    void serveSaysWhyItCannotStart() {
        assertThat(Run.of("serve", "--port", URI.create(server.address()).getPort())
                        .err())
                .contains("is in use");
        assertThat(Run.of("serve", "absent.csv").err()).contains("absent.csv: there is no such file");
        assertThat(Run.of("serve", "--port", 70_000).exitCode()).isEqualTo(2);
    }
}
