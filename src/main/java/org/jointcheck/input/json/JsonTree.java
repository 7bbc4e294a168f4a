package org.jointcheck.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Parses JSON into a {@link Node} tree that knows its lines. Comments and a trailing comma are allowed. */
public final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.FIELD_CHARACTERS)
                    .maxNameLength(Limits.FIELD_CHARACTERS)
                    .build())
            .build();

    /** A tree, and the keys that stood twice in it, by their paths from its root. */
    public record Parsed(Node root, List<InputError> duplicates) {
        /** The tree, for a file in which a key that stands twice spoils the whole. */
        public Node strict() {
            if (!duplicates.isEmpty()) {
                throw new InputException(duplicates);
            }
            return root;
        }
    }

    private final JsonParser parser;
    private final Location file;
    private final List<InputError> duplicates = new ArrayList<>();
    private Location line;

    private JsonTree(JsonParser parser, Location file) {
        this.parser = parser;
        this.file = file;
        this.line = file;
    }

    /** Throws an {@link InputException} if the file is not JSON. */
    public static Parsed parse(Survey survey) {
        Location file = survey.source().location();
        try (JsonParser parser = JSON.createParser(survey.text())) {
            return new JsonTree(parser, file).document();
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }

    private Parsed document() throws IOException {
        try {
            Node root = parser.nextToken() == null ? null : value();
            if (root == null) {
                throw new InputException(file, "is empty");
            }
            if (parser.nextToken() != null) {
                throw new InputException(here(), "there is more after the end of the JSON value");
            }
            return new Parsed(root, duplicates);
        } catch (StreamConstraintsException e) {
            throw e.getOriginalMessage().contains("nesting")
                    ? new InputException(here(), "is nested deeper than the limit of " + Limits.NESTING)
                    : Limits.fieldTooLong(here());
        } catch (JsonProcessingException e) {
            String why = e.getOriginalMessage()
                    .replaceAll("(?s) ?\\((start marker|for \\w+ starting|not recognized).*|: enable `.*", "");
            throw new InputException(file.at(parser.currentLocation().getLineNr(), 0), "is not valid JSON: " + why);
        }
    }

    /** Null for JSON's null, which is read as an absent field. */
    private @Nullable Node value() throws IOException {
        Location start = here();
        return switch (parser.currentToken()) {
            case START_OBJECT -> group(start);
            case START_ARRAY -> sequence(start);
            case VALUE_NULL -> null;
            default -> new Node.Scalar(parser.getText(), start, parser.hasToken(JsonToken.VALUE_STRING));
        };
    }

    private Node group(Location start) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>(4);
        List<String> nulls = new ArrayList<>(0);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (fields.containsKey(name) || nulls.contains(name)) {
                duplicates.add(new InputError(here(), path(parser.getParsingContext()), "stands twice"));
            }
            parser.nextToken();
            Node value = value();
            if (value == null) {
                nulls.add(name);
            } else {
                fields.put(name, value);
            }
        }
        return new Node.Group(fields, start);
    }

    private Node sequence(Location start) throws IOException {
        List<Node> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Node element = value();
            elements.add(element == null ? new Node.Scalar("null", here()) : element);
        }
        return new Node.Sequence(elements, start);
    }

    private static String path(JsonStreamContext context) {
        String step = context.inArray() ? Integer.toString(context.getCurrentIndex() + 1) : context.getCurrentName();
        return context.getParent().inRoot() ? step : path(context.getParent()) + "." + step;
    }

    private Location here() {
        int number = parser.currentTokenLocation().getLineNr();
        if (number != line.line()) {
            line = file.at(number, 0);
        }
        return line;
    }
}
