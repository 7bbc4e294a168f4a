package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Writes the keys of a result that tell of its waivers as a whole. */
final class JsonWaivers {
    private final JsonGenerator json;

    private JsonWaivers(JsonGenerator json) {
        this.json = json;
    }

    static void write(CheckResult result, JsonGenerator json) throws IOException {
        if (result.sheetWaivers() > 0) {
            json.writeNumberField("sheetWaivers", result.sheetWaivers());
        }
        JsonWaivers writer = new JsonWaivers(json);
        writer.list("unusedWaivers", result.idleWaivers(), waiver -> writer.subject(waiver, waiver.item(), null));
        writer.list("staleWaivers", result.staleWaivers(), stale -> {
            writer.subject(stale.waiver(), stale.item(), stale.utilisation());
            json.writeStringField("cause", Keywords.of(stale.cause()));
            json.writeStringField("reason", WaiverWording.cause(stale));
        });
        writer.list(
                "unboundWaivers",
                WaiverWording.unbound(result),
                each -> writer.subject(
                        each.waiver(),
                        each.item(),
                        Finding.highest(each.findings()).orElse(null)));
    }

    private <T> void list(String key, List<T> entries, JsonLayout.Fields<T> fields) throws IOException {
        if (!entries.isEmpty()) {
            JsonLayout.writeObjects(json, key, entries, fields);
        }
    }

    private void subject(Waiver waiver, String item, @Nullable Double utilisation) throws IOException {
        json.writeStringField("file", waiver.location().file());
        json.writeStringField("location", waiver.location().within());
        json.writeStringField("item", item);
        json.writeStringField("rule", waiver.rule());
        if (utilisation != null && Double.isFinite(utilisation)) {
            json.writeNumberField("utilisation", utilisation);
        }
    }
}
