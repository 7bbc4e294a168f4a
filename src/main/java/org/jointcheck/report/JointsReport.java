package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.text.Counts;

/** The connections of a model, unchecked; {@code forces} tell which of its loads are used. */
public record JointsReport(FrameModel model, ForceSummary forces) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_LOADS = 20;
    private static final ObjectMapper TREES = new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

    public void writeJson(OutputStream out) throws IOException {
        Stream<Omitted> loads = forces.leftOut().stream()
                .flatMap(group -> group.loads().stream()
                        .map(load -> new Omitted(load, group.why().explanation())));
        List<Omitted> leftOut =
                Stream.concat(loads, model.summary().leftOut().stream()).toList();
        JsonLayout.writeDocument(out, json -> {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
            JsonModel.fields(model.summary(), leftOut, json);
            JsonModel.texts("combinations", forces.used(), json);
            json.writeArrayFieldStart("connections");
            for (ConnectionItem connection : model.connections()) {
                write(connection, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(ConnectionItem connection, JsonGenerator json) throws IOException {
        Remarks remarks = new Remarks(connection.location());
        ObjectNode item = ItemJson.of(connection.fields(connection.shape(), remarks), connection.shape());
        // A connection without a type has no shape to say that its forces are numbers.
        item.path(Shape.LOADS)
                .forEach(load -> ((ObjectNode) load)
                        .properties().stream()
                                .filter(field -> !field.getKey().equals("name")
                                        && field.getValue().isTextual())
                                .forEach(field -> field.setValue(
                                        item.numberNode(field.getValue().asDouble()))));
        json.writeStartObject();
        json.writeStringField("id", connection.id());
        JsonModel.fields(connection.site().placement(), json);
        json.writeBooleanField("hinged", connection.site().connection().isHinged());
        JsonReport.errors(remarks.errors(), json);
        json.writeFieldName("item");
        TREES.writeValue(json, item);
        if (item.has(Shape.LOADS)) {
            Map<String, String> sources = connection.sources(load -> true);
            json.writeObjectFieldStart("forceSources");
            for (JsonNode load : item.path(Shape.LOADS)) {
                json.writeStringField(
                        load.path("name").asText(),
                        sources.get(load.path("name").asText()));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    public void writeText(Terminal out) throws IOException {
        Map<String, List<ConnectionItem>> groups = model.connections().stream()
                .collect(Collectors.groupingBy(each -> each.site().group(), LinkedHashMap::new, Collectors.toList()));
        List<List<Terminal.Span>> rows = new ArrayList<>();
        rows.add(Stream.of("Group", "Count", "Kind", "Type", "Section", "On", "Detail", "Connections")
                .map(title -> new Terminal.Span(title, Terminal.Ink.BOLD))
                .toList());
        groups.forEach((name, group) ->
                rows.add(row(name, group).map(Terminal.Span::plain).toList()));
        out.table(rows);
        out.line("");
        model.connections().stream()
                .flatMap(connection -> connection.faults().stream())
                .distinct()
                .forEach(fault -> out.hanging(
                        new Terminal.Span("Invalid: ", Terminal.Ink.RED), Terminal.Span.plain(fault.toString())));
        Stream.concat(ModelWording.of(model.summary()).stream(), ForceWording.of(forces, MOST_LOADS).stream())
                .forEach(line ->
                        out.hanging(Terminal.Span.plain(line.name() + ": "), Terminal.Span.plain(line.value())));
        long open = model.connections().stream()
                .filter(connection -> connection.site().candidates().isEmpty())
                .count();
        out.line(new Terminal.Span(
                Counts.of(model.connections().size(), "connection") + " in " + Counts.of(groups.size(), "group") + "; "
                        + open + " without a detail",
                Terminal.Ink.BOLD));
        out.flush();
    }

    private static Stream<String> row(String name, List<ConnectionItem> group) {
        Connection first = group.get(0).site().connection();
        Carrier carrier = first.junction().carrier();
        return Stream.of(
                name,
                String.valueOf(group.size()),
                first.kind().key() + (first.isHinged() ? ", hinged" : ""),
                each(group, ConnectionItem::type),
                first.stub().profile().name(),
                carrier == null || first instanceof Connection.Bearing
                        ? "–"
                        : carrier.profile().name(),
                each(group, connection -> connection.site().placement().detail()),
                Counts.first(group.stream().map(ConnectionItem::id).toList(), MOST_NAMED));
    }

    private static String each(List<ConnectionItem> group, Function<ConnectionItem, String> cell) {
        return Counts.first(
                group.stream()
                        .map(cell)
                        .map(text -> text.isEmpty() ? "–" : text)
                        .distinct()
                        .toList(),
                MOST_NAMED);
    }
}
