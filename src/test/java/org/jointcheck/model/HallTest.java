package org.jointcheck.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An invented hall and a truss. A separate, model-written frame solver gave their forces and their expected connections. */
class HallTest {
    private static final Path MODELS = Path.of("src", "test", "resources", "models");
    private static final Path SAF = Fixtures.example("hall.xlsx");
    private static final Path SAP = MODELS.resolve("hall-sap2000.s2k");
    private static final Path DETAILS = Fixtures.example("hall-details.csv");
    private static final CheckResult HALL = check(InputSource.of(SAP), DETAILS);

    private static CheckResult check(InputSource model, Path... details) {
        return Fixtures.CHECKER.check(
                Stream.concat(Stream.of(model), Stream.of(details).map(InputSource::of))
                        .toList(),
                CheckOptions.DEFAULT);
    }

    private static void assertSameAs(CheckResult expected, CheckResult actual) {
        Function<CheckResult, List<String>> outline = result -> result.items().stream()
                .map(item -> List.of(
                                item.id(),
                                item.type(),
                                item.verdict(),
                                item.placement().members(),
                                item.placement().carrier(),
                                item.placement().detail(),
                                item.placement().group())
                        .toString())
                .toList();
        assertThat(outline.apply(actual)).isEqualTo(outline.apply(expected));
        for (int i = 0; i < expected.items().size(); i++) {
            assertThat(actual.items().get(i).utilisation().orElse(0))
                    .as(expected.items().get(i).id())
                    .isCloseTo(expected.items().get(i).utilisation().orElse(0), within(1e-3));
        }
        assertThat(actual.provenance().model().equilibrium())
                .isEqualTo(expected.provenance().model().equilibrium());
    }

    static Stream<List<Path>> references() {
        Path hall = MODELS.resolve("hall-connections.json");
        return Stream.of(
                List.of(SAF, DETAILS, hall),
                List.of(SAP, DETAILS, hall),
                List.of(
                        MODELS.resolve("truss-saf.xlsx"),
                        MODELS.resolve("truss-details.csv"),
                        MODELS.resolve("truss-connections.json")));
    }

    @ParameterizedTest
    @MethodSource("references")
    void findsTheExpectedConnections(List<Path> files) throws IOException {
        JsonNode found =
                Run.of("joints", files.get(0), files.get(1), "--format", "json").json();
        ObjectNode expected = (ObjectNode) Fixtures.json(Files.readString(files.get(2)));

        assertHolds(expected.without("basis"), found, "");
        assertThat(found.at("/balance/outOfBalance")).isEmpty();
    }

    /** A key in bars is compared by size; what is expected as 0, false or null may be absent. */
    private static void assertHolds(JsonNode expected, JsonNode actual, String path) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> assertHolds(
                            field.getValue(),
                            actual.path(field.getKey().replace("|", "")),
                            path + " " + field.getKey()));
        } else if (expected.isArray()) {
            Function<JsonNode, String> name = each ->
                    each.isObject() ? each.path(each.has("id") ? "id" : "name").asText() : each.asText();
            Map<String, JsonNode> found = actual.valueStream().collect(Collectors.toMap(name, each -> each));
            assertThat(found.keySet())
                    .as(path)
                    .containsExactlyInAnyOrderElementsOf(
                            expected.valueStream().map(name).toList());
            expected.forEach(each -> assertHolds(each, found.get(name.apply(each)), path + " " + name.apply(each)));
        } else if (expected.isNumber()) {
            assertThat(path.endsWith("|") ? Math.abs(actual.asDouble()) : actual.asDouble())
                    .as(path)
                    .isCloseTo(expected.asDouble(), within(0.005 * Math.abs(expected.asDouble()) + 0.02));
        } else {
            assertThat(actual.asText(expected.isBoolean() ? "false" : ""))
                    .as(path)
                    .isEqualTo(expected.asText(""));
        }
    }

    @Test
    void bothFormatsGiveTheSameVerdicts() {
        assertSameAs(HALL, check(InputSource.of(SAF), DETAILS));
    }

    @Test
    void onlyTheFaultyDetailsFail() {
        assertThat(HALL.summary()).containsEntry(Verdict.INVALID, 0);
        assertThat(HALL.items().stream()
                        .filter(item -> item.verdict() == Verdict.FAIL)
                        .map(item -> item.placement().detail())
                        .distinct())
                .containsExactlyInAnyOrder("FP4", "BP3", "EP1", "EP2");
        assertThat(HALL.items())
                .filteredOn(item -> item.placement().detail().isEmpty())
                .hasSize(13)
                .allMatch(item -> item.verdict() == Verdict.INCOMPLETE);
    }

    @Test
    void everyEndOfEveryMemberIsAccountedFor() {
        FrameModel model = Fixtures.CHECKER
                .readAndPrepare(List.of(InputSource.of(SAF)), CheckOptions.DEFAULT)
                .model();
        List<Stub> fastened = model.connections().stream()
                .flatMap(item -> item.site().connection().stubs().stream()
                        .filter(stub -> !item.site().connection().junction().carries(stub)))
                .toList();

        assertThat(fastened)
                .containsExactlyInAnyOrderElementsOf(model.surveyed().geometry().junctions().stream()
                        .flatMap(junction -> junction.fastened().stream())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {1993, 18, 2005})
    void restatingTheModelChangesNothing(long seed) throws IOException {
        Random random = new Random(seed);
        KeyedModel hall = new KeyedModel(SAP);
        hall.turnAndMove(
                360 * random.nextDouble(),
                new Vector(1000 * random.nextDouble(), -500 * random.nextDouble(), 20 * random.nextDouble()));
        hall.reverseFrames(random);
        hall.shuffle(random);
        if (seed % 2 == 1) {
            hall.toKipAndInch();
        }

        assertSameAs(HALL, check(hall.file(), DETAILS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"details.xlsx", "details.csv"})
    void aScheduleThatIsGivenBackUnfilledChangesNothing(String name, @TempDir Path folder) {
        Path blank = folder.resolve(name);
        Path kept = folder.resolve("kept-" + name);
        Run.of("joints", SAP, "--output", blank);
        Run.of("joints", SAP, DETAILS, "--output", kept);

        assertSameAs(check(InputSource.of(SAP)), check(InputSource.of(SAP), blank));
        assertSameAs(HALL, check(InputSource.of(SAP), kept));
        assertThat(Run.of("joints", SAP, "--output", kept).err()).contains("exists already");
    }

    @Test
    void eachRowOfAScheduleSelectsItsOwnGroup(@TempDir Path folder) throws IOException {
        String filled = Run.of("joints", SAP, "--format", "csv")
                .out()
                .lines()
                .map(line -> line + (line.startsWith("detail,") ? ",code" : ",en1993"))
                .collect(Collectors.joining("\n"))
                .replaceFirst(",code,", ",#code,");
        Path details = Files.writeString(folder.resolve("filled.csv"), filled);

        assertThat(Run.of("joints", SAP, details, "--format", "json").json().get("connections"))
                .allSatisfy(each -> assertThat(each.path("detail").asText().replaceFirst("-\\d+", ""))
                        .isEqualTo(each.get("group").asText()));
    }

    @Test
    void theReportsGoByDetail(@TempDir Path folder) throws IOException {
        Path pdf = folder.resolve("hall.pdf");
        Run run = Run.of("check", SAF, DETAILS, "--pdf", pdf);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.prose()).contains("BP1 13 13 pass", "no detail: other 12", "the stability of the members");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getNumberOfPages()).isLessThan(100);
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Key plans", "Section Y = 0 m", "Register of connections")
                    .contains(HALL.items().stream().map(ItemResult::id).toList());
        }
    }
}
