package org.jointcheck.input;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of a group of fields that a type file declares. */
public final class Fields {
    private final @Nullable Object[] values;
    private final Node.Group written;

    Fields(@Nullable Object[] values, Node.Group written) {
        this.values = values;
        this.written = written;
    }

    @Nullable
    Object at(int slot) {
        return values[slot];
    }

    /** Those that the input has. */
    public Set<String> writtenNames() {
        return written.fields().keySet();
    }

    /** Whether the input has the field, so that no default stands in. */
    public boolean isWritten(String name) {
        return written.fields().containsKey(name);
    }
}
