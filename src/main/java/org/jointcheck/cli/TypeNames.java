package org.jointcheck.cli;

import java.util.Iterator;
import org.jointcheck.Rules;

/** The item types, for help and shell completion. */
final class TypeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Rules.shipped().types().names().iterator();
    }
}
