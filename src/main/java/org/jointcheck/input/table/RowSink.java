package org.jointcheck.input.table;

import java.util.List;

/** Takes the rows of one sheet or text file as they are read; rows without any content are left out. */
@FunctionalInterface
public interface RowSink {
    void accept(int line, List<Row.Cell> cells);
}
