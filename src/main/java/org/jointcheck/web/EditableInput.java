package org.jointcheck.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.type.ItemTypes;

/** An item as the page holds it: JSON, whatever its file was, with only its own fields, and naming its members in place of their forces. */
final class EditableInput {
    private EditableInput() {}

    /** {@code unread} is told of each error that the JSON keeps as a text. */
    static ObjectNode of(InputItem item, ItemTypes types, Consumer<InputError> unread) {
        Shape shape = types.shape(item.type()).orElse(Shape.of(Identity.class));
        InputItem own = item;
        while (own instanceof ItemView view) {
            own = view.original();
        }
        Remarks remarks = new Remarks(own.location());
        own.fields(shape, remarks);
        ObjectNode json = ItemJson.of(own, shape);
        remarks.errors()
                .forEach(error -> json.withArrayProperty(ItemJson.UNREAD).add(error.toString()));
        remarks.errors().forEach(unread);
        return json;
    }
}
