package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.table.Row;

/** The first rows of a sheet that no table has taken, kept to tell afterwards whether they belong to one. */
final class SheetSample {
    private static final int MOST = 200;

    private final Location sheet;
    private final List<Row> rows = new ArrayList<>();

    SheetSample(Location sheet) {
        this.sheet = sheet;
    }

    void add(int line, List<Row.Cell> cells) {
        if (rows.size() < MOST) {
            rows.add(new Row(
                    line,
                    cells.stream()
                            .map(cell -> cell.isMergedCopy() ? Row.Cell.EMPTY : cell)
                            .toList()));
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String sheetName() {
        return sheet.sheet();
    }

    /** The rows without numbers: titles and headers. */
    Stream<Header> texts() {
        return rows.stream()
                .filter(row -> Header.isAllText(row.cells()))
                .map(row -> Header.of(sheet, row.line(), row.cells()));
    }

    /**
     * Refuses them if they look like more of a table that was read: most of its header, or, under no header of their own,
     * its columns. The user can deny that by the name of the sheet.
     */
    void refuseIfLike(Header table, Collection<Integer> numberColumns) {
        if (Remarks.isNote(sheetName())) {
            return;
        }
        List<String> names = table.keys().stream().filter(key -> !key.isEmpty()).toList();
        for (Row row : rows) {
            List<Row.Cell> cells = row.cells();
            if (Header.isAllText(cells)) {
                Header own = Header.of(sheet, row.line(), cells);
                List<String> lacking =
                        names.stream().filter(name -> !own.hasAny(name)).toList();
                boolean ofJoints = own.hasAll("id", "type");
                if (!ofJoints && 2 * lacking.size() < names.size()) {
                    throw refusal(
                            row, table, lacking.isEmpty() ? "" : ", but its header lacks " + spelt(lacking, table));
                } else if (ofJoints || isOtherHeader(own, table, numberColumns)) {
                    return;
                }
            } else if (cells.size() <= table.keys().size()
                    && numberColumns.stream().allMatch(column -> TableRow.isNumber(Row.cell(cells, column)))) {
                throw refusal(row, table, ", but has no header above it");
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

    private InputException refusal(Row row, Header table, String difference) {
        return new InputException(
                sheet.at(row.line(), 0),
                "looks like more of the table at "
                        + table.table().at(table.line(), 0).within() + difference + "; put it under the same header"
                        + (sheet.equals(table.table())
                                ? ""
                                : ", or start the sheet's name with # to have it left out"));
    }
}
