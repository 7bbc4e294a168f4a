package org.jointcheck.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.type.ItemTypes;

/** An item as the page holds it: JSON, whatever its file was, and naming its members in place of their forces. */
final class EditableInput {
    /**
     * An error such as two cells that contradict each other does not show in the JSON. This key holds such errors, and,
     * being no field, keeps the item invalid until the user removes it.
     */
    private static final String UNREAD = "unread";

    private EditableInput() {}

    static ObjectNode of(InputItem item, ItemTypes types) {
        if (item instanceof ItemView view) {
            return of(view.original(), types);
        }
        Shape shape = types.shape(item.type()).orElse(Shape.of(Identity.class));
        Remarks remarks = new Remarks(item.location());
        item.fields(shape, remarks);
        ObjectNode json = ItemJson.of(item, shape);
        remarks.errors().forEach(error -> json.withArrayProperty(UNREAD).add(error.toString()));
        return json;
    }
}
