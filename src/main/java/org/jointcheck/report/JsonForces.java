package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.text.Keywords;

/** Writes {@code provenance.forces}: which loads of the force tables were used, and which were left out. */
final class JsonForces {
    private final JsonGenerator json;

    private JsonForces(JsonGenerator json) {
        this.json = json;
    }

    static void write(List<ForceSummary> tables, JsonGenerator json) throws IOException {
        if (!tables.isEmpty()) {
            JsonForces writer = new JsonForces(json);
            writer.objects("forces", tables, writer::table);
        }
    }

    private void table(ForceSummary table) throws IOException {
        objects("files", table.files(), file -> {
            json.writeStringField("file", file.name());
            json.writeStringField("format", Keywords.of(file.format()));
            json.writeNumberField("otherTables", file.otherTables());
        });
        texts("used", table.used());
        objects("formed", table.formed(), load -> {
            json.writeStringField("name", load.name());
            objects("terms", load.terms(), term -> {
                json.writeStringField("load", term.load());
                json.writeNumberField("factor", term.factor());
            });
        });
        objects("leftOut", table.leftOut(), group -> {
            json.writeStringField("why", Keywords.of(group.why()));
            texts("loads", group.loads());
        });
    }

    private <T> void objects(String name, List<T> values, JsonLayout.Fields<T> fields) throws IOException {
        JsonLayout.writeObjects(json, name, values, fields);
    }

    private void texts(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
