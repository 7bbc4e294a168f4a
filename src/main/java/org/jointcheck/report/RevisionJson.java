package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import org.jointcheck.fingerprint.Value;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.Revision;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** What has changed since an earlier revision, for other programs. */
public final class RevisionJson {
    private static final JsonMapper JSON = new JsonMapper();

    private RevisionJson() {}

    /** As a document of its own. */
    public static void write(Revision revision, OutputStream out) throws IOException {
        ObjectNode document = JSON.createObjectNode().put("schemaVersion", JsonReport.SCHEMA_VERSION);
        JsonLayout.writeDocument(out, json -> JSON.writeTree(json, document.setAll(tree(revision))));
    }

    /** As the field {@code since} of a result. */
    static void write(Revision revision, JsonGenerator json) throws IOException {
        json.writeFieldName("since");
        JSON.writeTree(json, tree(revision));
    }

    private static ObjectNode tree(Revision revision) {
        ObjectNode tree = JSON.createObjectNode();
        revision.basis()
                .forEach(change -> tree.withObjectProperty("basisChanged")
                        .putArray(change.key())
                        .add(change.before())
                        .add(change.after()));
        revision.earlier().forEach(tree.putArray("old")::add);
        revision.added().keySet().forEach(tree.putArray("added")::add);
        revision.added()
                .forEach((id, verdict) ->
                        tree.withObjectProperty("addedVerdicts").put(id, verdict.key()));
        revision.removed().forEach(tree.putArray("removed")::add);
        tree.put("unchanged", revision.unchanged());
        ArrayNode changed = tree.putArray("changed");
        revision.changed().values().forEach(change -> fill(changed.addObject(), change));
        return tree;
    }

    private static void fill(ObjectNode entry, ItemChange change) {
        entry.put("id", change.id());
        entry.putArray("verdict")
                .add(change.before().verdict().key())
                .add(change.after().verdict().key());
        entry.putArray("utilisation")
                .add(finite(change.before().utilisation()))
                .add(finite(change.after().utilisation()));
        if (change.fields() != null) {
            ArrayNode fields = entry.putArray("fields");
            change.fields()
                    .forEach(field -> fields.addObject()
                            .put("field", field.field())
                            .<ObjectNode>set("old", value(field.before()))
                            .set("new", value(field.after())));
        }
        entry.put("loadsChanged", change.loadsChanged());
        change.resolved().forEach(entry.putArray("resolved")::add);
        change.raised().forEach(entry.putArray("raised")::add);
        if (change.waiversChanged()) {
            entry.put("waiversChanged", true);
        }
        if (change.gotWorse()) {
            entry.put("gotWorse", true);
        }
        change.doubts().forEach(doubt -> entry.withArrayProperty("doubts").add(Keywords.of(doubt.kind())));
    }

    /** JSON has no infinity. */
    private static @Nullable Double finite(@Nullable Double utilisation) {
        return utilisation == null || utilisation.isInfinite() ? null : utilisation;
    }

    private static JsonNode value(@Nullable Value value) {
        return value == null ? JSON.nullNode() : ItemJson.of(value.text(), value.field());
    }
}
