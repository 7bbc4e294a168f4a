package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** The result as SARIF 2.1.0: each obstacle, warning and input error, at the line of its item. */
public final class SarifReport {
    private static final JsonMapper JSON = new JsonMapper();
    private static final ObjectWriter WRITER = JSON.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
    private static final RuleInfo INVALID = RuleInfo.builtIn(
            "jointcheck/input/invalid",
            "The input cannot be read, or describes what cannot exist",
            "Correct the input.");
    private static final String SUPPRESSIONS = "suppressions";
    private static final Pattern DRIVE = Pattern.compile("^([A-Za-z])%3A/");

    private final CheckResult result;
    private final JsonGenerator json;
    private final ArrayNode rules = JSON.createArrayNode();
    private final Map<String, Integer> ruleIndexes = new HashMap<>();

    /** Those of one item, until they are written. */
    private final ArrayNode results = JSON.createArrayNode();

    private final boolean hasSuppressions;

    private SarifReport(CheckResult result, JsonGenerator json) {
        this.result = result;
        this.json = json;
        this.hasSuppressions = result.items().stream()
                .flatMap(item -> item.findings().stream())
                .anyMatch(finding -> finding.waiver() != null);
    }

    public static void write(CheckResult result, OutputStream out) throws IOException {
        write(result, result.items(), out);
    }

    /** For a result whose own items may be abridged. */
    public static void write(CheckResult result, Iterable<ItemResult> whole, OutputStream out) throws IOException {
        JsonLayout.writeDocument(out, json -> {
            json.writeStartObject();
            json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringField("version", "2.1.0");
            json.writeArrayFieldStart("runs");
            new SarifReport(result, json).run(whole);
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The results come first, since only they tell which rules the tool is to list. */
    private void run(Iterable<ItemResult> items) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("results");
        result.errors().forEach(error -> add(INVALID, "error", error.toString(), error.location()));
        writeResults();
        for (ItemResult item : items) {
            item(item);
            writeResults();
        }
        json.writeEndArray();
        for (Map.Entry<String, JsonNode> field : aboutTheRun().properties()) {
            json.writeFieldName(field.getKey());
            WRITER.writeValue(json, field.getValue());
        }
        json.writeEndObject();
    }

    private void writeResults() throws IOException {
        for (JsonNode entry : results) {
            if (hasSuppressions) {
                entry.withArrayProperty(SUPPRESSIONS); // On all results or none (3.27.23).
            }
            WRITER.writeValue(json, entry);
        }
        results.removeAll();
    }

    private ObjectNode aboutTheRun() {
        ObjectNode run = JSON.createObjectNode();
        String[] tool = result.provenance().tool().split(" ", 2);
        run.putObject("tool")
                .putObject("driver")
                .put("name", tool[0])
                .put("version", tool[tool.length - 1])
                .set("rules", rules);
        ArrayNode artifacts = run.putArray("artifacts");
        for (Provenance.InputFile input :
                new LinkedHashSet<>(result.provenance().inputs())) {
            ObjectNode artifact = artifacts.addObject();
            artifact.putObject("location").put("uri", uri(input.file()));
            artifact.putObject("hashes").put("sha-256", input.sha256());
        }
        ObjectNode properties = run.putObject("properties")
                .put("shippedRules", result.provenance().shippedRules());
        ArrayNode provenance = properties.putArray("provenance");
        Particular.of(result).forEach(each -> provenance.add(each.sentence()));
        ObjectNode verdicts = properties.putObject("verdicts");
        for (ItemResult item : result.items()) {
            verdicts.put(item.id(), item.verdict().key());
            if (result.since() != null) {
                properties.withObjectProperty("since").put(item.id(), RevisionWording.sentence(result, item));
            }
            item.governing()
                    .flatMap(item::forceSource)
                    .ifPresent(source ->
                            properties.withObjectProperty("forceSources").put(item.id(), source));
        }
        return run;
    }

    private static List<Alike> notable(ItemResult item) {
        return Alike.among(item.findings().stream()
                .filter(finding -> finding.verdict() != Verdict.PASS || finding.status() == Status.WARNING)
                .toList());
    }

    private void item(ItemResult item) {
        item.findings().forEach(finding -> index(finding.rule()));
        for (InputError error : item.errors()) {
            identify(add(INVALID, "error", item.id() + ": " + error, error.location()), item, error.field());
        }
        for (Alike alike : notable(item)) {
            Finding finding = alike.finding();
            boolean blocks = finding.verdict() != Verdict.PASS && finding.waiver() == null && !result.clears(item);
            String lead = finding.status() == Status.PASS ? ": holds only by a proposal. " : ": ";
            ObjectNode entry = add(
                    finding.rule(), blocks ? "error" : "warning", item.id() + lead + alike.inFull(), item.location());
            ObjectNode properties = identify(entry, item, alike.context())
                    .put("status", finding.status().key());
            finding.utilisation().ifPresent(utilisation -> properties.put("utilisation", utilisation));
            item.forceSource(finding).ifPresent(source -> properties.put("forceSource", source));
            if (finding.waiver() != null) {
                entry.putArray(SUPPRESSIONS)
                        .addObject()
                        .put("kind", "external")
                        .put("status", "accepted")
                        .put("justification", Wording.waiver(finding.waiver()));
            }
        }
    }

    /** Lets a viewer follow a result when its item moves to another line, and returns the result's properties. */
    private static ObjectNode identify(ObjectNode entry, ItemResult item, String detail) {
        entry.putObject("partialFingerprints")
                .put("item/v1", item.id() + "|" + entry.get("ruleId").asText() + "|" + detail);
        return entry.putObject("properties")
                .put("item", item.id())
                .put("verdict", item.verdict().key());
    }

    private ObjectNode add(RuleInfo rule, String level, String message, Location place) {
        ObjectNode entry = results.addObject()
                .put("ruleId", rule.id())
                .put("ruleIndex", index(rule))
                .put("level", level);
        entry.putObject("message").put("text", literal(message));
        ObjectNode physical = entry.putArray("locations").addObject().putObject("physicalLocation");
        physical.putObject("artifactLocation").put("uri", uri(place.file()));
        physical.putObject("region").put("startLine", Math.max(1, place.line()));
        return entry;
    }

    private int index(RuleInfo rule) {
        return ruleIndexes.computeIfAbsent(rule.id(), id -> {
            String citation = Wording.citation(rule);
            String described = rule.title() + (citation.isEmpty() ? "." : ". " + citation + ".");
            ObjectNode entry = rules.addObject().put("id", id);
            entry.putObject("shortDescription").put("text", literal(rule.title()));
            entry.putObject("fullDescription").put("text", literal(described));
            entry.putObject("help").put("text", literal((described + " " + rule.remedy()).strip()));
            ObjectNode properties = entry.putObject("properties");
            Wording.marks(rule).forEach(properties.putArray("tags")::add);
            if (rule.authority() != null) {
                properties
                        .put("clause", rule.clause())
                        .put("authority", rule.authority().key());
            }
            return rules.size() - 1;
        });
    }

    /** In a message, {@code [text](target)} would be a link, and a single brace the start of a placeholder (3.11.5). */
    private static String literal(String message) {
        return message.replace("](", "] (").replace("{", "{{").replace("}", "}}");
    }

    private static String uri(String file) {
        String path = URLEncoder.encode(file.replace('\\', '/'), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        String rooted = DRIVE.matcher(path).replaceFirst("/$1:/");
        return rooted.startsWith("/") ? "file://" + rooted : rooted.replaceFirst("^(\\./)+", "");
    }
}
