package org.jointcheck.input.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jspecify.annotations.Nullable;

/** Writes an item as JSON that can be checked again, whatever format it came in. */
public final class ItemJson {

    /**
     * An error such as two cells that contradict each other does not show in the JSON. This key holds such errors, and,
     * being no field, keeps the item invalid until the user removes it.
     */
    public static final String UNREAD = "unread";

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private ItemJson() {}

    /** The item's fields and notes. A value that does not fit its field stays as the text that it was. */
    public static ObjectNode of(InputItem item, Shape shape) {
        Remarks remarks = new Remarks(item.location());
        ObjectNode json = of(item.fields(shape, remarks), shape);
        remarks.notes().forEach((name, text) -> json.put(Remarks.isNote(name) ? name : "#" + name, text));
        return json;
    }

    public static ObjectNode of(Node.Group fields, Shape shape) {
        ObjectNode json = JSON.objectNode();
        fields.fields()
                .forEach((name, node) ->
                        json.set(name, value(node, shape.field(name).orElse(null))));
        return json;
    }

    /** One value, as the JSON type of its field. */
    public static JsonNode of(String text, FieldSpec field) {
        return value(new Node.Scalar(text, Location.of("")), field);
    }

    private static JsonNode value(Node node, @Nullable FieldSpec field) {
        if (node instanceof Node.Sequence list) {
            return JSON.arrayNode()
                    .addAll(list.elements().stream()
                            .map(element -> value(element, field))
                            .toList());
        } else if (node instanceof Node.Group group) {
            return of(group, field != null && field.kind() == FieldSpec.Kind.GROUP ? field.shape() : Shape.union());
        }
        Node.Scalar scalar = (Node.Scalar) node;
        String text = scalar.text();
        if (field != null
                && field.isNumeric()
                && !scalar.isQuoted()
                && Scalars.decimal(text.strip()).isPresent()) {
            double number = Scalars.decimal(text.strip()).getAsDouble();
            return number == (int) number ? JSON.numberNode((int) number) : JSON.numberNode(number);
        } else if (field != null
                && field.kind() == FieldSpec.Kind.TRUTH
                && Scalars.truth(text).isPresent()) {
            return JSON.booleanNode(Scalars.truth(text).get());
        }
        return JSON.textNode(text);
    }
}
