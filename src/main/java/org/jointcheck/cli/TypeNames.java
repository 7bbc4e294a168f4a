package org.jointcheck.cli;

import org.jointcheck.Rules;
import java.util.Iterator;
import org.jointcheck.type.ItemTypes;

/** The item types, for help and shell completion. */
final class TypeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Rules.shipped().types().names().iterator();
    }
}
