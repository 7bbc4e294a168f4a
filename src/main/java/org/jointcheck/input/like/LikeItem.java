package org.jointcheck.input.like;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.TreeEdit;

/** An item with the design of its model beneath its own fields. */
record LikeItem(InputItem original, String type, String code, Node.Group inherited) implements ItemView {

    static LikeItem of(InputItem item, InputItem model, Node.Group design) {
        return new LikeItem(
                item,
                item.type().isEmpty() ? model.type() : item.type(),
                item.code().isEmpty() ? model.code() : item.code(),
                design);
    }

    /** Without {@code like}: the tree is whole, and can be checked by itself. */
    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        return TreeEdit.without(merged(original.fields(shape, remarks), inherited), Identity.LIKE);
    }

    /** Only groups are merged, so a list is taken or replaced as a whole. */
    private static Node.Group merged(Node.Group own, Node.Group taken) {
        Map<String, Node> fields = new LinkedHashMap<>(own.fields());
        taken.fields().forEach((name, node) -> fields.merge(name, node, LikeItem::prevailing));
        return new Node.Group(fields, own.location());
    }

    private static Node prevailing(Node own, Node taken) {
        return own instanceof Node.Group group && taken instanceof Node.Group other ? merged(group, other) : own;
    }
}
