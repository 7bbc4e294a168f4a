package org.jointcheck;

import java.util.List;
import org.jointcheck.fingerprint.Design;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.fingerprint.Load;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;

/** Reads from an item what its fingerprints are made of. */
final class Contents {
    private Contents() {}

    static ItemContent of(ItemTypes types, ItemType type, Node.Group fields, List<Respelling> names) {
        boolean hasDefaultCode = types.named(type.name()).get(0).equals(type);
        return new ItemContent(
                Design.of(type.name(), hasDefaultCode ? "" : type.code(), fields, type.shape(), names),
                Load.of(fields, type.shape()));
    }

    /** Of an item that was checked before, and is valid. */
    static ItemContent of(ItemTypes types, InputItem item, List<Respelling> names) {
        ItemType type = types.find(item.type(), item.code()).orElseThrow();
        return of(types, type, item.fields(type.shape(), new Remarks(item.location())), names);
    }
}
