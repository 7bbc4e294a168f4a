package org.jointcheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Numbers;

/** Compares an item's JSON result with what a case expects. */
final class Expectation {
    private static final List<String> SELECTORS = List.of("rule", "part", "loadCase");
    private static final String VERDICT_IN = "verdictIn";
    private static final String TOLERANCE = "tolerance";

    private Expectation() {}

    /** A line for each place where the result lacks or contradicts what is expected. */
    static List<String> mismatches(ReferenceCase reference, JsonNode result) {
        JsonNode expect = reference.expect();
        List<String> allowed =
                expect.path(VERDICT_IN).valueStream().map(JsonNode::asText).toList();
        String invalid = Verdict.INVALID.key();
        if (result.has("errors") && !expect.path("verdict").asText().equals(invalid) && !allowed.contains(invalid)) {
            return result.get("errors")
                    .valueStream()
                    .map(error -> "invalid: " + error.path("field").asText() + ": "
                            + error.path("message").asText())
                    .toList();
        }
        List<String> lines = new ArrayList<>(differences(
                without(expect, List.of("findings", "absent", VERDICT_IN)), result, reference.tolerance(), ""));
        if (expect.has(VERDICT_IN) && !allowed.contains(result.path("verdict").asText())) {
            lines.add("verdict is " + result.path("verdict") + ", expected one of " + expect.get(VERDICT_IN));
        }
        List<JsonNode> findings = result.path("findings").valueStream().toList();
        expect.path("findings").forEach(wanted -> lines.addAll(nearestMiss(wanted, findings, reference.tolerance())));
        for (JsonNode rule : expect.path("absent")) {
            if (findings.stream().anyMatch(finding -> finding.path("rule").equals(rule))) {
                lines.add(rule.asText() + ": should be absent");
            }
        }
        return lines;
    }

    /** Of the findings that the selectors pick, one must match. */
    private static List<String> nearestMiss(JsonNode wanted, List<JsonNode> findings, double tolerance) {
        List<String> selectors = SELECTORS.stream().filter(wanted::has).toList();
        JsonNode figures = without(wanted, SELECTORS).without(TOLERANCE);
        String name = selectors.stream().map(key -> wanted.get(key).asText()).collect(Collectors.joining(" "));
        return findings.stream()
                .filter(finding -> selectors.stream()
                        .allMatch(key -> wanted.get(key).equals(finding.get(key))
                                || (wanted.get(key).isNull() && !finding.has(key))))
                .map(finding ->
                        differences(figures, finding, wanted.path(TOLERANCE).asDouble(tolerance), ""))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of("is missing"))
                .stream()
                .map(line -> name + ": " + line)
                .toList();
    }

    private static List<String> differences(JsonNode expected, JsonNode actual, double tolerance, String path) {
        List<String> lines = new ArrayList<>();
        if (expected.isObject()) {
            expected.forEachEntry(
                    (key, value) -> lines.addAll(differences(value, actual.path(key), tolerance, path + key + " ")));
        } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
            IntStream.range(0, expected.size())
                    .forEach(i -> lines.addAll(
                            differences(expected.get(i), actual.get(i), tolerance, path + "[" + i + "] ")));
        } else if (expected.isNumber() && actual.isNumber()) {
            double wanted = expected.asDouble();
            if (Math.abs(actual.asDouble() - wanted) > tolerance * (wanted == 0 ? 1 : Math.abs(wanted))) {
                lines.add(path + "is " + Numbers.significant(actual.asDouble(), 6) + ", expected "
                        + Numbers.significant(wanted, 6));
            }
        } else if (!expected.equals(actual) && !(expected.isNull() && actual.isMissingNode())) {
            lines.add(path + "is " + (actual.isMissingNode() ? "absent" : actual) + ", expected " + expected);
        }
        return lines;
    }

    private static ObjectNode without(JsonNode object, List<String> keys) {
        return (object instanceof ObjectNode fields ? fields.deepCopy() : JsonNodeFactory.instance.objectNode())
                .without(keys);
    }
}
