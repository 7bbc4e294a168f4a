package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputError;
import org.jointcheck.input.NameFault;
import org.jointcheck.input.Project;
import org.jointcheck.input.Respelling;
import org.jointcheck.input.Scalars;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The result as JSON, for other programs. Numbers are unrounded. */
public final class JsonReport {
    public static final int SCHEMA_VERSION = 1;

    @FunctionalInterface
    interface ItemWriter {
        void write(int index, JsonGenerator json) throws IOException;
    }

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static void write(CheckResult result, OutputStream out) throws IOException {
        write(result, result.items(), out);
    }

    /** For a result whose own items may be abridged. */
    public static void write(CheckResult result, Iterable<ItemResult> whole, OutputStream out) throws IOException {
        Iterator<ItemResult> items = whole.iterator();
        write(result, (index, json) -> write(items.next(), json), out);
    }

    /** Writes a result whose items come from elsewhere. */
    static void write(CheckResult result, ItemWriter items, OutputStream out) throws IOException {
        JsonLayout.writeDocument(out, json -> new JsonReport(json).result(result, items));
    }

    /** Writes one item as an object, into a larger document. */
    public static void write(ItemResult item, JsonGenerator json) throws IOException {
        JsonReport report = new JsonReport(json);
        report.item(item, report::finding);
    }

    /** The same within the list of a result's items. */
    static void write(ItemResult item, JsonFindings findings, JsonGenerator json) throws IOException {
        new JsonReport(json).item(item, finding -> findings.write(finding, json));
    }

    /** Writes one finding, as an element of an array. */
    public static void write(Finding finding, JsonGenerator json) throws IOException {
        new JsonReport(json).finding(finding);
    }

    /** Writes the field {@code provenance}. */
    public static void write(Provenance provenance, JsonGenerator json) throws IOException {
        new JsonReport(json).provenance(provenance);
    }

    private void result(CheckResult result, ItemWriter items) throws IOException {
        json.writeStartObject();
        json.writeNumberField("schemaVersion", SCHEMA_VERSION);
        provenance(result.provenance());
        project(result.project());
        json.writeObjectFieldStart("summary");
        for (Map.Entry<Verdict, Integer> count : result.summary().entrySet()) {
            json.writeNumberField(count.getKey().key(), count.getValue());
        }
        json.writeEndObject();
        JsonModel.write(result.provenance().model(), json);
        errors(result.errors(), json);
        acceptance(result);
        if (result.since() != null) {
            RevisionJson.write(result.since(), json);
        }
        json.writeArrayFieldStart("items");
        for (int i = 0; i < result.items().size(); i++) {
            items.write(i, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void provenance(Provenance provenance) throws IOException {
        json.writeObjectFieldStart("provenance");
        json.writeStringField("tool", provenance.tool());
        json.writeStringField("annex", provenance.annex());
        json.writeStringField("rulesSha256", provenance.rulesSha256());
        json.writeBooleanField("shippedRules", provenance.shippedRules());
        overlays(provenance.overlays());
        json.writeArrayFieldStart("inputs");
        for (Provenance.InputFile input : provenance.inputs()) {
            json.writeStartObject();
            json.writeStringField("file", input.file());
            json.writeStringField("sha256", input.sha256());
            texts("unreadSheets", input.unreadSheets());
            texts("unreadKeys", input.unreadKeys());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonForces.write(provenance.forces(), json);
        if (!provenance.overruled().isEmpty()) {
            JsonLayout.writeObjects(json, "overridden", provenance.overruled(), each -> {
                text("key", each.key());
                text("input", each.stated());
                text("flag", each.used());
            });
        }
        json.writeEndObject();
    }

    private void overlays(List<Provenance.OverlayChange> changes) throws IOException {
        if (changes.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("overlays");
        for (Provenance.OverlayChange change : changes) {
            json.writeStartObject();
            json.writeStringField("overlay", change.overlay());
            json.writeStringField("change", change.change());
            json.writeStringField("subject", change.subject());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void acceptance(CheckResult result) throws IOException {
        texts(
                "acceptedVerdicts",
                result.acceptedVerdicts().stream().map(Verdict::key).toList());
        JsonWaivers.write(result, json);
    }

    private void project(Project project) throws IOException {
        if (!Set.of("language").containsAll(project.values().keySet())) { // JSON is the same in every language.
            json.writeObjectFieldStart("project");
            text("name", project.name());
            text("number", project.number());
            text("revision", project.revision());
            text("checkedBy", project.checkedBy());
            text("date", project.date());
            json.writeEndObject();
        }
    }

    private void item(ItemResult item, JsonLayout.Fields<Finding> findings) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", item.id());
        if (item.placement() == null || !item.type().isEmpty()) {
            json.writeStringField("type", item.type());
        }
        text("code", item.basis().code());
        if (item.fingerprints() != null) {
            text("fingerprint", item.fingerprints().design());
            text("loadsFingerprint", item.fingerprints().loads());
        }
        json.writeStringField("verdict", item.verdict().key());
        if (item.accepted()) {
            json.writeBooleanField("accepted", true);
        }
        utilisation(item.utilisation());
        text("governing", item.governing().map(finding -> finding.rule().id()).orElse(null));
        text("reason", item.reason().map(finding -> finding.rule().id()).orElse(null));
        errors(item.errors(), json);
        JsonModel.write(item.placement(), json);
        classification(item.assessment().classification());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Assessment.Amount> value :
                item.assessment().values().entrySet()) {
            json.writeNumberField(value.getKey(), value.getValue().value());
        }
        json.writeEndObject();
        assumptions(item.assumptions());
        names(item.respellings());
        texts("caveats", item.basis().caveats());
        texts("forceSources", item.forceSourcesOf(item.findings()));
        texts("notes", item.notes());
        json.writeArrayFieldStart("findings");
        for (Finding finding : item.findings()) {
            findings.write(finding);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes the key {@code errors}, if there are any. */
    public static void errors(List<InputError> errors, JsonGenerator json) throws IOException {
        if (errors.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("errors");
        for (InputError error : errors) {
            json.writeStartObject();
            json.writeStringField("file", error.location().file());
            json.writeStringField("location", error.location().within());
            json.writeStringField("field", error.field());
            json.writeStringField("message", error.message());
            NameFault fault = error.nameFault();
            if (fault != null) {
                json.writeStringField("cause", Keywords.of(fault.cause()));
                json.writeFieldName("hints");
                json.writeArray(
                        fault.hints().toArray(String[]::new), 0, fault.hints().size());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void names(List<Respelling> names) throws IOException {
        if (names.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("names");
        for (Respelling name : names) {
            json.writeObjectFieldStart(name.field());
            json.writeStringField("written", name.written());
            json.writeStringField("readAs", name.readAs());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void classification(Map<String, String> classes) throws IOException {
        json.writeObjectFieldStart("classification");
        for (Map.Entry<String, String> each : classes.entrySet()) {
            json.writeFieldName(each.getKey());
            if (each.getValue().length() == 1
                    && Character.isDigit(each.getValue().charAt(0))) {
                json.writeNumber(Integer.parseInt(each.getValue()));
            } else {
                json.writeString(each.getValue());
            }
        }
        json.writeEndObject();
    }

    private void assumptions(List<Assumption> assumptions) throws IOException {
        json.writeArrayFieldStart("assumptions");
        for (Assumption assumption : assumptions) {
            json.writeStartObject();
            json.writeStringField("field", assumption.field());
            json.writeFieldName("value");
            String value = assumption.value();
            OptionalDouble number = Scalars.decimal(value);
            if (value.equals("true") || value.equals("false")) {
                json.writeBoolean(Boolean.parseBoolean(value));
            } else if (number.isPresent()) {
                json.writeNumber(Numbers.exact(number.getAsDouble()));
            } else {
                json.writeString(value);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void texts(String key, Map<String, String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<String, String> text : texts.entrySet()) {
                json.writeStringField(text.getKey(), text.getValue());
            }
            json.writeEndObject();
        }
    }

    private void texts(String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(key);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    private void finding(Finding finding) throws IOException {
        RuleInfo rule = finding.rule();
        json.writeStartObject();
        json.writeStringField("rule", rule.id());
        json.writeStringField("status", finding.status().key());
        text("clause", rule.clause());
        text("authority", rule.authority() == null ? null : rule.authority().key());
        if (rule.unverified()) {
            json.writeBooleanField("unverified", true);
        }
        text("part", finding.part());
        text("loadCase", finding.loadCase());
        text("supersededBy", finding.supersededBy());
        waiver(finding.waiver());
        measure(finding.measure());
        json.writeStringField("message", finding.message());
        text("formula", finding.explanation().formula());
        Map<String, Double> values = finding.explanation().values();
        if (!values.isEmpty()) {
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, Double> value : values.entrySet()) {
                json.writeNumberField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void waiver(@Nullable Waiver waiver) throws IOException {
        if (waiver != null) {
            json.writeObjectFieldStart("waived");
            json.writeStringField("reason", waiver.reason());
            text("by", waiver.by());
            json.writeEndObject();
        }
    }

    private void measure(Measure measure) throws IOException {
        if (measure instanceof Measure.Resistance check) {
            number("demand", check.demand());
            number("resistance", check.resistance());
            json.writeStringField("unit", check.unit().symbol());
            utilisation(check.utilisation());
        } else if (measure instanceof Measure.Limit limit) {
            number("value", limit.value());
            number("min", limit.min());
            number("max", limit.max());
            json.writeStringField("unit", limit.unit().symbol());
        }
    }

    private void utilisation(OptionalDouble utilisation) throws IOException {
        if (utilisation.isPresent()) {
            json.writeNumberField("utilisation", utilisation.getAsDouble());
        }
    }

    private void number(String key, @Nullable Double value) throws IOException {
        if (value != null) {
            json.writeNumberField(key, value);
        }
    }

    private void text(String key, @Nullable String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            json.writeStringField(key, value);
        }
    }
}
