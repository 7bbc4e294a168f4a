package org.jointcheck.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.json.JsonInput;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;

/** Makes the schema of the JSON input from the fields that the item types declare. */
final class InputSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** The keys that {@link Remarks#isNote} takes for the user's own. */
    private static final String NOTES = "^(#|[xX]-|[nN]ote$|[cC]omment$)";

    private final ItemTypes types;

    InputSchema(ItemTypes types) {
        this.types = types;
    }

    /** As for the reader, a file is a document, a list of items, or one item. */
    ObjectNode build() {
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "jointcheck input");
        schema.putObject("if").put("type", "array");
        schema.set("then", listOf(reference("item")));
        ObjectNode otherwise = schema.putObject("else");
        otherwise.putObject("if").putArray("required").add("type");
        otherwise.set("then", reference("item"));
        otherwise.set("else", reference("document"));
        ObjectNode definitions = schema.putObject("$defs");
        definitions.set("document", document());
        definitions.set("item", anyItem());
        defaults().forEach(type -> definitions.set(type.name(), item(type)));
        return schema;
    }

    /** Each type once, under its default code. */
    private List<ItemType> defaults() {
        return types.all().stream()
                .filter(type -> types.named(type.name()).get(0).equals(type))
                .toList();
    }

    private static ObjectNode document() {
        ObjectNode document = object(Shape.of(JsonInput.Header.class));
        document.withObjectProperty("properties")
                .set("items", listOf(reference("item")).put("minItems", 1));
        // The fields of a detail depend on the connections that it fits, which only the model tells.
        ArrayNode contents = document.putArray("anyOf");
        contents.addObject().putArray("required").add("items");
        for (String list : List.of("details", "sections")) {
            document.withObjectProperty("properties")
                    .set(list, listOf(JSON.objectNode().put("type", "object")));
            contents.addObject().putArray("required").add(list);
        }
        return document;
    }

    private ObjectNode anyItem() {
        ObjectNode item = JSON.objectNode().put("type", "object");
        item.putArray("required").add("id");
        ArrayNode typed = item.putArray("anyOf");
        Stream.of("type", Identity.LIKE)
                .forEach(key -> typed.addObject().putArray("required").add(key));
        types.names().forEach(item.putObject("properties").putObject("type").putArray("enum")::add);
        ArrayNode cases = item.putArray("allOf");
        for (ItemType type : defaults()) {
            ObjectNode each = cases.addObject();
            ObjectNode condition = each.putObject("if");
            condition.putArray("required").add("type");
            // An item that is like another may lack any field.
            condition.putObject("not").putArray("required").add(Identity.LIKE);
            type.names()
                    .forEach(condition.putObject("properties").putObject("type").putArray("enum")::add);
            each.set("then", reference(type.name()));
        }
        return item;
    }

    private ObjectNode item(ItemType type) {
        ObjectNode item = JSON.objectNode().put("title", type.title()).setAll(object(type.shape()));
        type.names().forEach(item.withObject("/properties/type").putArray("enum")::add);
        ArrayNode codes =
                item.withObject("/properties/code").put("default", type.code()).putArray("enum");
        types.named(type.name()).forEach(each -> codes.add(each.code()));
        return item;
    }

    private static ObjectNode object(Shape shape) {
        ObjectNode object = JSON.objectNode().put("type", "object");
        ObjectNode properties = object.putObject("properties");
        for (FieldSpec field : shape.fields()) {
            properties.set(field.name(), field(field));
            if (field.required()) {
                object.withArrayProperty("required").add(field.name());
            }
        }
        object.putObject("patternProperties").put(NOTES, true);
        return object.put("additionalProperties", false);
    }

    private static ObjectNode field(FieldSpec field) {
        ObjectNode schema = JSON.objectNode();
        String unit = field.unit().symbol();
        schema.put("description", field.meaning() + (unit.isEmpty() ? "" : " [" + unit + "]"));
        if (!unit.isEmpty()) {
            schema.put("x-unit", unit);
        }
        if (!field.fallback().isEmpty()) {
            schema.set("default", fallback(field));
        }
        if (!field.list()) {
            return schema.setAll(value(field));
        }
        if (field.kind() == FieldSpec.Kind.GROUP) {
            return schema.setAll(listOf(value(field)));
        }
        schema.putArray("anyOf").add(value(field)).add(listOf(value(field))); // One value may stand for a list of them.
        return schema;
    }

    private static ObjectNode value(FieldSpec field) {
        ObjectNode value = JSON.objectNode();
        switch (field.kind()) {
            case NUMBER -> bound(value.put("type", "number"), field);
            case COUNT -> bound(value.put("type", "integer"), field);
            case TRUTH -> value.put("type", "boolean");
            case TEXT -> value.putArray("type").add("string").add("number");
            case KEYWORD -> keywords(value.putArray("enum"), field);
            case GROUP -> value.setAll(object(field.shape()));
            case MAP -> value.put("type", "object");
        }
        return value;
    }

    /** In a field such as {@code prying}, true and false are keywords, and need no quotes. */
    private static void keywords(ArrayNode allowed, FieldSpec field) {
        field.keywords().forEach(allowed::add);
        Stream.of(true, false)
                .filter(truth -> field.keywords().contains(truth.toString()))
                .forEach(allowed::add);
    }

    private static void bound(ObjectNode number, FieldSpec field) {
        if (field.range() != Field.Range.ANY) {
            number.put(field.range() == Field.Range.POSITIVE ? "exclusiveMinimum" : "minimum", 0);
        }
    }

    private static JsonNode fallback(FieldSpec field) {
        if (field.isNumeric()) {
            return JSON.numberNode(new BigDecimal(field.fallback()));
        }
        return field.kind() == FieldSpec.Kind.TRUTH
                ? JSON.booleanNode(Boolean.parseBoolean(field.fallback()))
                : JSON.textNode(field.fallback());
    }

    private static ObjectNode listOf(ObjectNode element) {
        return JSON.objectNode().put("type", "array").set("items", element);
    }

    private static ObjectNode reference(String definition) {
        return JSON.objectNode().put("$ref", "#/$defs/" + definition);
    }
}
