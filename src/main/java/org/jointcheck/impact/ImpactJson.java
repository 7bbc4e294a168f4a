package org.jointcheck.impact;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.report.JsonLayout;
import org.jointcheck.report.JsonReport;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jspecify.annotations.Nullable;

/** The impact of other rules, for programs. Each item and finding is written as {@code check} writes it. */
public final class ImpactJson {
    private ImpactJson() {}

    public static void write(List<Impact> projects, OutputStream out) throws IOException {
        JsonLayout.writeDocument(out, json -> {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
            json.writeNumberField(
                    "changedVerdicts",
                    projects.stream().mapToLong(Impact::changedVerdicts).sum());
            json.writeArrayFieldStart("items");
            for (Impact project : projects) {
                for (ItemChange item : project.changed()) {
                    write(project, item, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(Impact project, ItemChange item, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", project.file());
        json.writeStringField("id", item.after().id());
        json.writeBooleanField("verdictChanged", item.changesVerdict());
        write(
                "before",
                item.before(),
                project.before(),
                item.findings().stream().map(FindingChange::before),
                json);
        write("after", item.after(), project.after(), item.findings().stream().map(FindingChange::after), json);
        json.writeEndObject();
    }

    private static void write(
            String side, ItemResult item, Provenance provenance, Stream<@Nullable Finding> findings, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(side);
        json.writeStringField("annex", provenance.annex());
        json.writeStringField("rulesSha256", provenance.rulesSha256());
        json.writeStringField("verdict", item.verdict().key());
        if (item.utilisation().isPresent()) {
            json.writeNumberField("utilisation", item.utilisation().getAsDouble());
        }
        json.writeArrayFieldStart("findings");
        for (Finding finding : findings.filter(Objects::nonNull).toList()) {
            JsonReport.write(finding, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
