package org.jointcheck.input.table.xlsx;

import java.math.BigDecimal;
import java.util.Optional;

/** What a cell of a workbook holds. */
public sealed interface StoredCell {
    StoredCell EMPTY = new Text("");

    record Text(String text) implements StoredCell {}

    record Figure(BigDecimal value, NumberFormat format) implements StoredCell {}

    /** An error, a date or a formula without its value; {@code what} says which. */
    record Unusable(String what) implements StoredCell {
        private static final String DATE = "the date ";

        static Unusable date(String day) {
            return new Unusable(DATE + day);
        }

        /** The day, where what a cell holds is a date. */
        public static Optional<String> dayIn(String what) {
            return what.startsWith(DATE) ? Optional.of(what.substring(DATE.length())) : Optional.empty();
        }
    }
}
