package org.jointcheck;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointcheck.fingerprint.Fingerprinter;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;

/** The {@link Fingerprinter} of each type, made when it is first needed. Safe to share. */
final class Fingerprinters {
    private final ItemTypes types;
    private final Map<ItemType, Fingerprinter> made = new ConcurrentHashMap<>();

    Fingerprinters(ItemTypes types) {
        this.types = types;
    }

    Fingerprinter of(ItemType type) {
        return made.computeIfAbsent(
                type,
                unused -> new Fingerprinter(
                        type.name(), types.named(type.name()).get(0).equals(type), type.shape()));
    }

    /** Of an item that was checked before, and is valid. */
    ItemContent content(InputItem item, List<Respelling> names) {
        ItemType type = types.find(item.type(), item.code()).orElseThrow();
        return of(type).content(item.fields(type.shape(), new Remarks(item.location())), names);
    }
}
