package org.jointcheck.rulebook;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jointcheck.formula.Place;

/** Reads the JSON files of a rule folder. */
final class RuleJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    /** Reads the value of one key; the parser stands on its first token and must be left on its last. */
    @FunctionalInterface
    interface EntryReader {
        void read(String key, JsonParser value, Place place) throws IOException;
    }

    private RuleJson() {}

    static void readObject(RuleFile file, EntryReader entries) {
        try (JsonParser parser = JSON.createParser(file.text())) {
            parser.nextToken();
            readObject(file, parser, entries);
            if (parser.nextToken() != null) {
                throw new RuleException(place(file, parser), "expected the end of the file");
            }
        } catch (JsonProcessingException e) {
            throw new RuleException(
                    file.line(e.getLocation() == null ? 0 : e.getLocation().getLineNr()), e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void readObject(RuleFile file, JsonParser parser, EntryReader entries) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new RuleException(place(file, parser), "expected an object in { }");
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            entries.read(key, parser, place(file, parser));
        }
    }

    static List<String> strings(JsonParser parser, Place place) throws IOException {
        List<String> strings = new ArrayList<>();
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                strings.add(parser.getText());
            }
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw new RuleException(place, "expected a list of texts");
        }
        return List.copyOf(strings);
    }

    private static Place place(RuleFile file, JsonParser parser) {
        return file.line(parser.currentTokenLocation().getLineNr());
    }
}
