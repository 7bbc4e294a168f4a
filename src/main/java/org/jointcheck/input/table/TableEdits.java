package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.xlsx.CellEdit;
import org.jointcheck.input.table.xlsx.WorkbookEditor;
import org.jspecify.annotations.Nullable;

/** Changes to the cells of a table file of any format. Of two to one cell, the later holds. */
final class TableEdits {
    private final List<CellEdit> edits = new ArrayList<>();

    void put(Location cell, String text) {
        edits.add(new CellEdit(cell, text, false));
    }

    void put(Location cell, BigDecimal number) {
        edits.add(new CellEdit(cell, number.stripTrailingZeros().toPlainString(), true));
    }

    void clear(Location cell) {
        put(cell, "");
    }

    /** The file as it is then; its very bytes if nothing was changed. */
    byte[] appliedTo(Survey survey, Predicate<List<Row.Cell>> isHeader, @Nullable DecimalMark mark) {
        if (edits.isEmpty()) {
            return survey.source().bytes();
        }
        return survey.format() == Survey.Format.WORKBOOK
                ? WorkbookEditor.edited(survey.source(), edits)
                : DelimitedEditor.edited(survey, isHeader, mark, edits);
    }
}
