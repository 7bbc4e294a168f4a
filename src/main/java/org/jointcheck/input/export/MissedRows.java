package org.jointcheck.input.export;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.UnreadRows;

/** Looks for more of a table of forces or combinations in the rows that its reader has passed over. */
final class MissedRows {
    private MissedRows() {}

    /**
     * Refuses them if they look like more of a table that was read: most of its header, or, under no header of their own,
     * its columns. The user can deny that by the name of the sheet.
     */
    static void refuseIfLike(UnreadRows unread, Header table, Collection<Integer> numberColumns) {
        Location sheet = unread.sheet();
        if (Remarks.isNote(sheet.sheet())) {
            return;
        }
        List<String> names = table.keys().stream().filter(key -> !key.isEmpty()).toList();
        for (Row row : unread.rows()) {
            List<Row.Cell> cells = row.cells();
            if (Header.isAllText(cells)) {
                Header own = Header.of(sheet, row.line(), cells);
                List<String> lacking =
                        names.stream().filter(name -> !own.hasAny(name)).toList();
                boolean ofJoints = own.hasAll("id", "type");
                if (!ofJoints && 2 * lacking.size() < names.size()) {
                    throw refusal(
                            sheet,
                            row,
                            table,
                            lacking.isEmpty() ? "" : ", but its header lacks " + spelt(lacking, table));
                } else if (ofJoints || isOtherHeader(own, table, numberColumns)) {
                    return;
                }
            } else if (cells.size() <= table.keys().size()
                    && numberColumns.stream().allMatch(column -> TableRow.isNumber(Row.cell(cells, column)))) {
                throw refusal(sheet, row, table, ", but has no header above it");
            }
        }
    }

    /** Whether it has other names over all the columns of numbers. */
    private static boolean isOtherHeader(Header own, Header table, Collection<Integer> numberColumns) {
        return numberColumns.stream()
                .allMatch(column -> column < own.keys().size()
                        && !own.keys().get(column).isEmpty()
                        && !own.keys().get(column).equals(table.keys().get(column)));
    }

    private static String spelt(List<String> keys, Header table) {
        return keys.stream()
                .map(key -> table.heading(table.keys().indexOf(key)).name())
                .collect(Collectors.joining(", "));
    }

    private static InputException refusal(Location sheet, Row row, Header table, String difference) {
        return new InputException(
                sheet.at(row.line(), 0),
                "looks like more of the table at "
                        + table.table().at(table.line(), 0).within() + difference + "; put it under the same header"
                        + (sheet.equals(table.table())
                                ? ""
                                : ", or start the sheet's name with # to have it left out"));
    }
}
