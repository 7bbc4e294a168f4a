package org.jointcheck.input.table.xlsx;

import java.math.BigDecimal;

/** What a cell of a workbook holds. */
public sealed interface StoredCell {
    StoredCell EMPTY = new Text("");

    record Text(String text) implements StoredCell {}

    record Figure(BigDecimal value, NumberFormat format) implements StoredCell {}

    /** An error, a date or a formula without its value; {@code what} says which. */
    record Unusable(String what) implements StoredCell {}
}
