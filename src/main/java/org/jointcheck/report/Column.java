package org.jointcheck.report;

import java.util.List;
import java.util.function.Function;
import org.jointcheck.text.Language;
import org.jspecify.annotations.Nullable;

/** A column of a table for spreadsheets. A cell is a text, a number, or null for nothing; the width is in characters. */
record Column<T>(String name, int width, Function<T, @Nullable Object> cell) {
    /** Room for the button of a filter. */
    private static final int BESIDE_NAME = 2;

    /** The columns under their names in a language, each wide enough for its own. */
    static <T> List<Column<T>> said(List<Column<T>> columns, Language language) {
        return columns.stream()
                .map(column -> {
                    String name = language.term("column", column.name);
                    return new Column<>(name, Math.max(column.width, name.length() + BESIDE_NAME), column.cell);
                })
                .toList();
    }
}
