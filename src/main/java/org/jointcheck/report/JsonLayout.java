package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/** Indents the outer levels of a JSON document and keeps deeper ones on one line: a finding is a line that diff can show. */
public final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int INDENTED_LEVELS = 4;
    private static final List<SerializedString> INDENTS = IntStream.rangeClosed(0, INDENTED_LEVELS)
            .mapToObj(depth -> new SerializedString("\n" + "  ".repeat(depth)))
            .toList();

    /** The fast writer also gives the same digits on every Java version. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final int outerLevels;

    private JsonLayout(int outerLevels) {
        this.outerLevels = outerLevels;
    }

    @FunctionalInterface
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    @FunctionalInterface
    interface Fields<T> {
        void write(T value) throws IOException;
    }

    /** Writes a field that is a list, with an object for each value. */
    static <T> void writeObjects(JsonGenerator json, String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes UTF-8 with a closing line break, and leaves {@code out} open. */
    public static void writeDocument(OutputStream out, Content content) throws IOException {
        try (JsonGenerator json = generator(out, 0)) {
            content.writeTo(json);
            json.writeRaw('\n');
        }
    }

    /** For a part of a document that will stand within so many levels. */
    static JsonGenerator generator(OutputStream out, int outerLevels) throws IOException {
        return JSON.createGenerator(out).setPrettyPrinter(new JsonLayout(outerLevels));
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        startEntry(json, false);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        startEntry(json, false);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        startEntry(json, true);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(':');
        json.writeRaw(' ');
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        end(json, values, ']');
    }

    private void startEntry(JsonGenerator json, boolean followsAnother) throws IOException {
        int depth = outerLevels + json.getOutputContext().getNestingDepth();
        if (depth <= INDENTED_LEVELS) {
            json.writeRaw(INDENTS.get(depth));
        } else if (followsAnother) {
            json.writeRaw(' ');
        }
    }

    private void end(JsonGenerator json, int entries, char bracket) throws IOException {
        int depth = outerLevels + json.getOutputContext().getNestingDepth();
        if (entries > 0 && depth <= INDENTED_LEVELS) {
            json.writeRaw(INDENTS.get(depth - 1));
        }
        json.writeRaw(bracket);
    }
}
