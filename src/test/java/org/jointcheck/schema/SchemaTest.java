package org.jointcheck.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.jointcheck.result.Authority;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Keywords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    private static final JsonNode INPUT_TREE = Run.of("schema", "input").json();
    private static final JsonNode RESULT_TREE = Run.of("schema", "result").json();
    private static final Function<JsonNode, List<String>> INPUT = validator(INPUT_TREE);

    /** Closed, so that a key which the schema does not describe is found. */
    private static final Function<JsonNode, List<String>> RESULT = validator(closed(RESULT_TREE.deepCopy()));

    private static Function<JsonNode, List<String>> validator(JsonNode tree) {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(tree);
        return json -> schema.validate(json).stream().map(String::valueOf).toList();
    }

    private static JsonNode closed(JsonNode schema) {
        schema.forEach(SchemaTest::closed);
        return schema.has("properties") ? ((ObjectNode) schema).put("additionalProperties", false) : schema;
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("fixtures", folder))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static List<Path> examples() throws IOException {
        return Stream.concat(files("examples").stream(), Fixtures.typeExamples().stream())
                .filter(file -> file.toString().matches(".*\\.(json|csv)")
                        && !file.toString().matches(".*(forces|waivers|details).*"))
                .toList();
    }

    static List<Path> caseFiles() throws IOException {
        return files("cases");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void describesEveryExampleAndItsResult(Path file) throws IOException {
        if (file.toString().endsWith(".json")) {
            assertThat(INPUT.apply(Fixtures.json(Files.readString(file)))).isEmpty();
        }
        assertThat(RESULT.apply(
                        Run.of("check", file, "--format", "json", "--compare").json()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("caseFiles")
    void describesEveryReferenceCaseAndItsResult(Path file) throws IOException {
        for (JsonNode reference : Fixtures.json(Files.readString(file))) {
            CheckResult result = Fixtures.CHECKER.check(Fixtures.input(reference.get("item")), CheckOptions.DEFAULT);
            String name = reference.path("name").asText();
            assertThat(RESULT.apply(Fixtures.json(Fixtures.asJson(result))))
                    .as(name)
                    .isEmpty();
            if (result.items().get(0).verdict() != Verdict.INVALID) {
                assertThat(INPUT.apply(reference.get("item"))).as(name).isEmpty();
            }
        }
    }

    @Test
    void describesTheResultOfAModel() {
        assertThat(RESULT.apply(Run.of(
                                "check",
                                Fixtures.example("hall.xlsx"),
                                Fixtures.example("hall-details.csv"),
                                "--format",
                                "json")
                        .json()))
                .isEmpty();
    }

    @Test
    void describesWaiversForceSourcesAndProjectData(@TempDir Path folder) throws IOException {
        Path waivers = Files.writeString(
                folder.resolve("waivers.csv"),
                "item,rule,reason,by\nK5,fleischer-2014/*,Approved,AE\nK5,no/such/rule,Mistaken,AE\n");
        Run waived = Run.of(
                "check",
                Fixtures.example("roof-truss-audit.csv"),
                "--format",
                "json",
                "--accept",
                "fail",
                "--item",
                "K5",
                "--date",
                "today",
                "--waivers",
                waivers);
        Run linked = Run.of(
                "check",
                Fixtures.example("roof-truss-joints.csv"),
                "absent.csv",
                "--format",
                "json",
                "--forces",
                Fixtures.example("roof-truss-forces.csv"));

        assertThat(waived.out()).contains("\"waived\"", "\"unusedWaivers\"", "\"acceptedVerdicts\"", "\"project\"");
        assertThat(linked.out()).contains("\"forceSources\"", "\"errors\"");
        assertThat(RESULT.apply(waived.json())).isEmpty();
        assertThat(RESULT.apply(linked.json())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{gapp: 40} | gapp",
                "{type: 'rhs-q'} | /type",
                "{code: 'aisc'} | /code",
                "{brace1: {theta: null}} | theta",
                "{chord: {t: 0}} | /chord/t",
                "{chord: {process: 'warm'}} | /chord/process",
                "{loads: [{N1: 'x', N2: 1}]} | /loads/0/N1"
            })
    void findsAMistakeInAnItem(String patch, String place) {
        assertThat(INPUT.apply(Fixtures.json("{items: [" + Fixtures.item(Fixtures.K_JOINT, patch) + "]}")))
                .anyMatch(error -> error.contains(place));
    }

    @Test
    void allowsNotesAndABareList() {
        assertThat(INPUT.apply(Fixtures.json(
                        "[" + Fixtures.item(Fixtures.K_JOINT, "{note: 'a', '#b': 1, chord: {'x-c': []}}") + "]")))
                .isEmpty();
    }

    @Test
    void knowsEveryKeywordOfAResult() {
        Map.<String, Class<? extends Enum<?>>>of(
                        "verdict", Verdict.class, "status", Status.class, "authority", Authority.class)
                .forEach((name, type) -> assertThat(RESULT_TREE.at("/$defs/" + name + "/enum"))
                        .map(JsonNode::asText)
                        .isEqualTo(Keywords.all(type)));
    }
}
