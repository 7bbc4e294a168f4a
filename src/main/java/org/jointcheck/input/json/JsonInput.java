package org.jointcheck.input.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Document;
import org.jointcheck.input.Field;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Project;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Survey;
import org.jointcheck.input.TreeItem;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the JSON input: an object with {@code items}, or for short a list of items, or one item. */
public final class JsonInput {
    private static final int SCHEMA_VERSION = 1;

    /** The keys of the file beside {@code items}. */
    public record Header(
            @Field(value = "Where an editor finds the schema", name = "$schema") @Nullable
            String schema,

            @Field(value = "Version of this format", fallback = "1")
            int schemaVersion,

            @Field("What the report says about the project") @Nullable
            Project project,

            @Field(value = "National annex: EN, DE, or one of your own", fallback = "EN")
            String annex) {}

    private JsonInput() {}

    public static Document read(Survey survey) {
        return read(survey, false);
    }

    /** {@code hasModel} is whether the run has a model, whose reader takes the file's details and sections. */
    public static Document read(Survey survey, boolean hasModel) {
        JsonTree.Parsed parsed = JsonTree.parse(survey);
        List<InputError> duplicates = new ArrayList<>(parsed.duplicates());
        Map<String, Node> keys = new LinkedHashMap<>();
        List<InputItem> items;
        if (parsed.root() instanceof Node.Group group && !group.fields().containsKey("type")) {
            keys.putAll(group.fields());
            for (String key : List.of(ScheduleJson.DETAILS, ScheduleJson.SECTIONS)) {
                Node ofModel = keys.remove(key);
                if (ofModel != null && !hasModel) {
                    throw new InputException(ofModel.location(), key, "are about a frame model; give its file too");
                }
            }
            Node listed = keys.remove("items");
            items = listed == null ? List.of() : items(listed, "items.", duplicates);
        } else {
            items = parsed.root() instanceof Node.Group
                    ? List.of(item(parsed.root(), "", duplicates))
                    : items(parsed.root(), "", duplicates);
        }
        if (!duplicates.isEmpty()) {
            throw new InputException(duplicates);
        }
        Header header = header(new Node.Group(keys, parsed.root().location()));
        return new Document(
                survey.source().name(),
                survey.sha256(),
                Objects.requireNonNullElse(header.project(), Project.NONE),
                keys.containsKey("annex") ? header.annex() : null,
                items.stream().<InputItem>map(QuotedNumbers::new).toList());
    }

    private static Header header(Node.Group keys) {
        Remarks remarks = new Remarks(keys.location());
        remarks.readFrom(keys);
        keys.fields().keySet().stream()
                .filter(key -> !Spelling.hint(key, List.of("items")).isEmpty())
                .forEach(key -> remarks.invalid(key, "unknown field; did you mean items?"));
        Optional<Header> header = new Binder(remarks).read(Header.class, keys);
        header.ifPresent(read -> remarks.require(
                read.schemaVersion() == SCHEMA_VERSION,
                "schemaVersion",
                "this release reads version " + SCHEMA_VERSION));
        remarks.stopIfInvalid();
        return header.orElseThrow();
    }

    private static List<InputItem> items(Node listed, String path, List<InputError> duplicates) {
        if (!(listed instanceof Node.Sequence sequence)) {
            throw new InputException(listed.location(), "items", "expected a list of items in [ ]");
        }
        List<InputItem> items = new ArrayList<>();
        sequence.elements().forEach(element -> items.add(item(element, path + (items.size() + 1) + ".", duplicates)));
        return items;
    }

    /** Takes the item's own errors out of {@code duplicates}: they spoil only that item. */
    private static InputItem item(Node node, String path, List<InputError> duplicates) {
        if (!(node instanceof Node.Group group)) {
            return new TreeItem(
                    new Node.Group(Map.of(), node.location()),
                    List.of(new InputError(node.location(), "", "expected an item in { }")));
        }
        List<InputError> own = duplicates.stream()
                .filter(error -> error.field().startsWith(path))
                .toList();
        duplicates.removeAll(own);
        return new TreeItem(
                group,
                own.stream()
                        .map(error -> new InputError(
                                error.location(), error.field().substring(path.length()), error.message()))
                        .toList());
    }
}
