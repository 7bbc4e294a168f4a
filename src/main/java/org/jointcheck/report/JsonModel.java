package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.result.Placement;
import org.jspecify.annotations.Nullable;

/** What the JSON results say of a frame model. */
public final class JsonModel {
    private JsonModel() {}

    /** Writes the key {@code model} of a result, if it has one. */
    static void write(@Nullable ModelSummary model, JsonGenerator json) throws IOException {
        if (model != null) {
            json.writeObjectFieldStart("model");
            json.writeStringField("file", model.file());
            fields(model, model.leftOut(), json);
            json.writeEndObject();
        }
    }

    /** Writes the key {@code model} of an item, if it is a connection. */
    static void write(@Nullable Placement placement, JsonGenerator json) throws IOException {
        if (placement != null) {
            json.writeObjectFieldStart("model");
            fields(placement, json);
            json.writeEndObject();
        }
    }

    static void fields(Placement placement, JsonGenerator json) throws IOException {
        json.writeStringField("node", placement.node());
        json.writeStringField("kind", placement.kind());
        texts("members", placement.members(), json);
        texts("carrier", placement.carrier(), json);
        if (!placement.detail().isEmpty()) {
            json.writeStringField("detail", placement.detail());
        }
        json.writeStringField("group", placement.group());
    }

    static void fields(ModelSummary model, List<Omitted> leftOut, JsonGenerator json) throws IOException {
        json.writeNumberField("nodes", model.nodes());
        json.writeNumberField("members", model.members());
        json.writeNumberField("steelMembers", model.steelMembers());
        balance(model.equilibrium(), json);
        json.writeArrayFieldStart("leftOut");
        for (Omitted omitted : leftOut) {
            object(json, "what", omitted.what(), "why", omitted.why());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unusedDetails");
        for (ModelSummary.IdleDetail idle : model.idleDetails()) {
            object(
                    json,
                    "file",
                    idle.location().file(),
                    "location",
                    idle.location().within(),
                    "detail",
                    idle.name());
        }
        json.writeEndArray();
    }

    private static void balance(ModelSummary.Equilibrium equilibrium, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("balance");
        json.writeNumberField("tested", equilibrium.tested());
        json.writeNumberField("inBalance", equilibrium.holding());
        json.writeArrayFieldStart("outOfBalance");
        for (ModelSummary.Imbalance off : equilibrium.imbalances()) {
            object(json, "node", off.node(), "status", off.status().key(), "message", off.remark());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void object(JsonGenerator json, String... keysAndTexts) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            json.writeStringField(keysAndTexts[i], keysAndTexts[i + 1]);
        }
        json.writeEndObject();
    }

    static void texts(String key, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
