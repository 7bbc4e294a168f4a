package org.jointcheck;

import java.util.List;
import org.jointcheck.family.ItemType;
import org.jointcheck.fingerprint.Design;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.fingerprint.Load;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jointcheck.input.Shape;

/** Reads from an item what its fingerprints are made of. */
final class Contents {
    private Contents() {}

    static ItemContent of(ItemType<?> type, Node.Group fields, List<Respelling> names) {
        Shape shape = ItemTypes.shape(type);
        boolean hasDefaultCode = ItemTypes.named(type.type()).get(0).equals(type);
        return new ItemContent(
                Design.of(type.type(), hasDefaultCode ? "" : type.code(), fields, shape, names),
                Load.of(fields, shape));
    }

    /** Of an item that was checked before, and is valid. */
    static ItemContent of(InputItem item, List<Respelling> names) {
        Remarks remarks = new Remarks(item.location());
        ItemType<?> type = ItemChecker.typeOf(item, remarks);
        return of(type, item.fields(ItemTypes.shape(type), remarks), names);
    }
}
