package org.jointcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jointcheck.Fixtures;
import org.jointcheck.ReportFormat;
import org.jointcheck.cli.Run;
import org.jointcheck.report.pdf.Pdf;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Keywords;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Every format, on a job that has each verdict and names that would be markup or formulas. */
class FormatsTest {
    private static final String FORMULA = "=1+1";
    private static final String MARKUP = "<b>&\"x\"";

    @TempDir
    static Path folder;

    private static Path more;

    @BeforeAll
    static void addAnIncompleteAndAnInvalidItem() throws IOException {
        more = Files.writeString(
                folder.resolve("more items.json"),
                "[\n"
                        + Fixtures.item(Fixtures.K_JOINT, "{loads: null, note: '@SUM(A1)'}")
                                .put("id", FORMULA) + ",\n"
                        + Fixtures.item(Fixtures.K_JOINT, "{gap: 'wide'}").put("id", MARKUP) + "]");
    }

    private static Run run(String format, Object... flags) {
        return Run.of(Stream.concat(
                        Stream.of("check", Fixtures.example("roof-truss-audit.csv"), more, "--format", format),
                        Arrays.stream(flags))
                .toArray());
    }

    private static Map<String, String> verdicts() {
        Map<String, String> verdicts = new LinkedHashMap<>();
        run("json")
                .json()
                .get("items")
                .forEach(item -> verdicts.put(
                        item.get("id").asText(), item.get("verdict").asText()));
        assertThat(verdicts.values()).containsAll(Keywords.all(Verdict.class));
        return verdicts;
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void theExitCodeDoesNotDependOnTheFormat(ReportFormat format) {
        assertThat(run(format.name()).exitCode()).isEqualTo(2);
        assertThat(run(format.name(), "--item", "K3").exitCode()).isEqualTo(1);
        assertThat(run(format.name(), "--item", "K4").exitCode()).isZero();
    }

    @Test
    void textAgreesWithJson() {
        String text = run("text").out();

        verdicts()
                .forEach((id, verdict) ->
                        assertThat(text).containsPattern("(?m)^" + Pattern.quote(id) + " +" + verdict + " "));
        assertThat(text.lines().limit(2)).last().asString().matches("K3 +fail +1.95 +0.94 .*proposal");
    }

    @Test
    void pdfAgreesWithJson() {
        String all = Pdf.text(run("pdf", "--pdf-detail", "summary").bytes()).replaceFirst(".*?All items", "");

        verdicts()
                .forEach((id, verdict) ->
                        assertThat(all).containsPattern(" " + Pattern.quote(id) + " rhs-k \\S " + verdict + " "));
    }

    @Test
    void csvAgreesWithJsonAndHoldsNoFormula() throws IOException {
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run("csv").out()))
                .getRecords();
        Map<String, String> expected = verdicts();
        expected.put("'" + FORMULA, expected.remove(FORMULA));

        assertThat(rows.stream()
                        .map(row -> Map.entry(row.get("item"), row.get("verdict")))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(expected.entrySet());
        assertThat(rows.stream().flatMap(CSVRecord::stream).filter(cell -> cell.matches("[=+@-].*")))
                .isNotEmpty()
                .allMatch(cell -> cell.matches("-[\\d.]+"));
        assertThat(rows.stream()
                        .filter(row -> row.get("item").equals("K3"))
                        .map(row -> row.get("rule") + row.get("status") + row.get("utilisation")))
                .containsExactlyElementsOf(run("json")
                        .json()
                        .at("/items/0/findings")
                        .valueStream()
                        .map(finding -> finding.get("rule").asText()
                                + finding.get("status").asText()
                                + finding.path("utilisation").asText())
                        .toList());
    }

    @Test
    void xlsxAgreesWithJsonAndHoldsNoFormula() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(run("xlsx").bytes()))) {
            for (String name : List.of("Items", "Findings")) {
                List<Row> rows = workbook.findSheet(name).orElseThrow().read();

                assertThat(rows.stream()
                                .skip(1)
                                .map(row -> Map.entry(row.getCellText(0), row.getCellText(2)))
                                .distinct())
                        .containsExactlyElementsOf(verdicts().entrySet());
                assertThat(rows.stream().flatMap(Row::stream).filter(Objects::nonNull))
                        .noneMatch(cell -> cell.getType() == CellType.FORMULA);
            }
        }
        assertThat(unzipped(run("xlsx").bytes())).contains("<autoFilter", "state=\"frozen\"");
    }

    @Test
    void junitAgreesWithJson() throws Exception {
        Element suites = xml(run("junit", "--accept", "needs-approval"));
        Map<String, String> outcomes = Map.of("pass", "", "needs-approval", "skipped", "invalid", "error");
        Map<String, String> found = new LinkedHashMap<>();
        for (Element test : all(suites, "testcase")) {
            String verdict = all(test, "property").get(0).getAttribute("value");
            found.put(test.getAttribute("name"), verdict);
            assertThat(Stream.of("failure", "error", "skipped")
                            .filter(name -> !all(test, name).isEmpty())
                            .collect(Collectors.joining()))
                    .isEqualTo(outcomes.getOrDefault(verdict, "failure"));
        }

        assertThat(found).containsExactlyEntriesOf(verdicts());
        assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suites::getAttribute))
                .containsExactly("11", "4", "1", "2");
    }

    @Test
    void sarifAgreesWithJsonAndPointsAtTheItems() {
        JsonNode sarif = run("sarif").json().at("/runs/0");
        Map<String, String> verdicts = verdicts();
        List<JsonNode> errors = sarif.get("results")
                .valueStream()
                .filter(result -> result.get("level").asText().equals("error"))
                .toList();

        assertThat(sarif.at("/properties/verdicts")).isEqualTo(Fixtures.JSON.valueToTree(verdicts));
        verdicts.values().removeIf("pass"::equals);
        assertThat(errors.stream()
                        .map(result -> Map.entry(
                                result.at("/properties/item").asText(),
                                result.at("/properties/verdict").asText()))
                        .distinct())
                .containsExactlyElementsOf(verdicts.entrySet());
        assertThat(sarif.get("results"))
                .allSatisfy(result -> assertThat(sarif.at("/tool/driver/rules/" + result.get("ruleIndex") + "/id")
                                .asText())
                        .isEqualTo(result.get("ruleId").asText()));
        assertThat(errors.stream()
                        .map(result -> result.at("/locations/0/physicalLocation"))
                        .map(place -> place.at("/artifactLocation/uri").asText() + ":" + place.at("/region/startLine")))
                .contains(
                        "fixtures/examples/roof-truss-audit.csv:2",
                        "fixtures/examples/roof-truss-audit.csv:26",
                        more.toUri() + ":3");
    }

    @Test
    void sarifHasSuppressionsOnAllResultsOrNone() {
        JsonNode waived = run("sarif", "--waivers", Fixtures.example("roof-truss-waivers.csv"))
                .json()
                .at("/runs/0/results");

        assertThat(waived.valueStream().map(result -> result.get("suppressions").size()))
                .containsOnly(0, 1);
        assertThat(run("sarif").out()).doesNotContain("suppressions");
    }

    private static Run named(String id, String format) {
        return Run.withInput(
                Fixtures.item(Fixtures.K_JOINT, "{loads: null}")
                        .put("id", id)
                        .toString()
                        .getBytes(UTF_8),
                "check",
                "-",
                "--format",
                format);
    }

    @Test
    void sarifDoublesTheBracesOfAMessage() {
        JsonNode result = named("K{0}", "sarif").json().at("/runs/0/results/0");

        assertThat(result.at("/message/text").asText()).startsWith("K{{0}}: ");
        assertThat(result.at("/properties/item").asText()).isEqualTo("K{0}");
    }

    @Test
    void xlsxEscapesWhatASpreadsheetWouldDecode() throws IOException {
        assertThat(unzipped(named("K_x000D_x0041_", "xlsx").bytes())).contains(">K_x005F_x000D_x005F_x0041_<");
    }

    @ParameterizedTest
    @EnumSource(value = ReportFormat.class, mode = EnumSource.Mode.EXCLUDE, names = "CSV")
    void namesTheOverlaysAndTheOriginOfTheForces(ReportFormat format) throws IOException {
        Path overlay = folder.resolve("office");
        Files.writeString(Files.createDirectories(overlay.resolve("annexes")).resolve("EN.json"), "{\"gammaM5\": 1.1}");
        Run run = Run.of(
                "check",
                Fixtures.example("roof-truss-joints.csv"),
                "--forces",
                Fixtures.example("roof-truss-forces.csv"),
                "--overlay",
                overlay,
                "--format",
                format,
                "--item",
                "K3");
        String text = switch (format) {
            case PDF -> Pdf.text(run.bytes());
            case XLSX -> unzipped(run.bytes());
            default -> run.prose();
        };

        assertThat(text)
                .contains("gammaM5", "generic layout, tension positive", "roof-truss-forces.csv, rows ")
                .containsAnyOf("differ from those shipped", "\"shippedRules\": false");
    }

    @Test
    void writesFilesWholeAndNeverOverAnInput() throws IOException {
        Path workbook = folder.resolve("result.xlsx");
        Path pdf = folder.resolve("result.pdf");
        String before = Files.readString(more);

        assertThat(Run.of("check", more, "--output", workbook, "--pdf", pdf).out())
                .isEmpty();
        assertThat(unzipped(Files.readAllBytes(workbook))).contains("incomplete");
        byte[] written = Files.readAllBytes(pdf);
        assertThat(Run.of("check", "absent.csv", "--pdf", pdf).exitCode()).isEqualTo(2);
        assertThat(pdf).hasBinaryContent(written);
        assertThat(Run.of("check", more, "--pdf", folder.resolve(".").resolve(more.getFileName()))
                        .err())
                .contains("is an input");
        assertThat(Run.of("check", Fixtures.example("roof-truss.csv"), "--waivers", more, "--output", more)
                        .err())
                .contains("is an input");
        assertThat(Run.of("check", more, "--pdf", pdf, "--output", pdf).err()).contains("both --output and --pdf");
        assertThat(more).hasContent(before);
    }

    private static String unzipped(byte[] zip) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile file =
                new ZipFile(Files.write(folder.resolve("unzipped.zip"), zip).toFile())) {
            for (ZipEntry entry : file.stream().toList()) {
                text.append(new String(file.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }

    private static Element xml(Run run) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(run.bytes()))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
