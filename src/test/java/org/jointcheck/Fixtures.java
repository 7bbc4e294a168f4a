package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jointcheck.input.InputSource;
import org.jointcheck.report.JsonReport;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;

/** What tests share: the rules of the checkout, compiled once, and the example files. */
public final class Fixtures {
    public static final Rules RULES = Rules.of(Path.of("rules"));
    public static final JointCheck CHECKER = JointCheck.with(RULES);
    public static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    /** A K gap joint that passes; its chord face resists 606.62 kN (Table 7.12, worked out separately). */
    public static final String K_JOINT = """
            {id: 'K1', type: 'rhs-k', gap: 45, weld: {type: 'butt'},
             chord: {section: 'SHS 200x8', grade: 'S355J2H'},
             brace1: {section: 'SHS 120x5', grade: 'S355J2H', theta: 45},
             brace2: {section: 'SHS 120x5', grade: 'S355J2H', theta: 45},
             loads: [{N1: -200, N2: 200, N0a: -100}]}
            """;

    private Fixtures() {}

    public static Path example(String name) {
        return Path.of("fixtures", "examples", name);
    }

    /** The example of each type, which lies beside its type file. */
    public static List<Path> typeExamples() {
        return RULES.types().all().stream()
                .map(type -> Path.of("rules", type.example().orElseThrow().path()))
                .toList();
    }

    /** One file with the first item of each type's example, under the name of that example. */
    public static Path everyType(Path folder) throws IOException {
        ArrayNode items = JSON.createArrayNode();
        for (Path example : typeExamples()) {
            String name = example.getFileName().toString().replace(".json", "");
            items.add(exampleItem(name).put("id", name));
        }
        return Files.writeString(folder.resolve("every-type.json"), items.toString());
    }

    public static Path typeExample(String name) {
        return typeExamples().stream()
                .filter(file -> file.endsWith(name + ".json"))
                .findFirst()
                .orElseThrow();
    }

    /** The item of a type's example file, with each patch merged in. */
    public static ObjectNode exampleItem(String type, String... patches) {
        try {
            return item(JSON.readTree(typeExample(type).toFile()).at("/items/0").toString(), patches);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An item from JSON with bare keys and single quotes, with each patch merged in; null removes a field. */
    public static ObjectNode item(String json, String... patches) {
        ObjectNode item = (ObjectNode) json(json);
        Arrays.stream(patches).forEach(patch -> merge(item, json(patch)));
        return item;
    }

    private static void merge(ObjectNode target, JsonNode patch) {
        patch.forEachEntry((key, value) -> {
            if (value.isObject() && target.get(key) instanceof ObjectNode inner) {
                merge(inner, value);
            } else if (value.isNull()) {
                target.remove(key);
            } else {
                target.set(key, value);
            }
        });
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<InputSource> input(JsonNode item) {
        return List.of(InputSource.of("item.json", item.toString()));
    }

    /** Checks one item, with all load cases listed. */
    public static ItemResult check(JsonNode item) {
        return check(CHECKER, item, CheckOptions.DEFAULT.withAllCases(true));
    }

    public static ItemResult check(JointCheck checker, JsonNode item, CheckOptions options) {
        return checker.check(input(item), options).items().get(0);
    }

    /** Asserts that an item has one error: in this field, with these words in its message. */
    public static void assertInvalid(JsonNode item, String field, String cause) {
        ItemResult result = check(item);
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo(field);
            assertThat(error.message()).contains(cause);
        });
    }

    /** The first finding of a rule. */
    public static Finding finding(ItemResult item, String rule) {
        return item.findings().stream()
                .filter(finding -> finding.rule().id().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no finding of " + rule + "; errors: " + item.errors()));
    }

    public static String asJson(CheckResult result) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            JsonReport.write(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The rules of the checkout with one text replaced in one file. */
    public static Rules rulesWith(String path, String text, String replacement) {
        RuleFolder folder = RuleFolder.read(Path.of("rules"));
        assertThat(folder.file(path).orElseThrow().text()).contains(text);
        return Rules.of(new RuleFolder(
                "rules",
                folder.files().stream()
                        .map(file -> file.path().equals(path)
                                ? new RuleFile(path, file.shownAs(), file.text().replace(text, replacement))
                                : file)
                        .toList()));
    }
}
