package org.jointcheck.input.table;

import java.util.List;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;

/** Takes the rows of one sheet or text file as they are read; rows without any content of their own are left out. */
@FunctionalInterface
public interface RowSink {
    void accept(int line, List<Row.Cell> cells);

    /** Whether the rest of the sheet may be passed over. */
    default boolean hasEnough() {
        return false;
    }

    /** Hears that a row which it was given cannot be trusted. Unless it can confine the harm, the file is refused. */
    default void retract(InputError error) {
        throw new InputException(List.of(error));
    }
}
