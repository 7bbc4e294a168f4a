package org.jointcheck.cli;

import java.util.Iterator;
import org.jointcheck.ItemTypes;

/** The item types, for help and shell completion. */
final class TypeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return ItemTypes.names().iterator();
    }
}
