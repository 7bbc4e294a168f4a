package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Survey;

/** Replaces and adds rows of a {@link PlainTable}. Its other rows, columns and sheets stay as they are. */
public final class PlainTableEditor {
    private final Survey survey;
    private final List<String> required;
    private final PlainTable table;
    private final Location header;
    private final List<String> names;
    private final TableEdits edits = new TableEdits();
    private int lastLine;

    /** {@code required} are the columns by which the header is known, in lower case. */
    public PlainTableEditor(Survey survey, List<String> required) {
        this.survey = survey;
        this.required = required;
        this.table = PlainTable.of(survey, required);
        PlainTable.End end = table.end();
        this.header = end.header();
        this.names = new ArrayList<>(end.names());
        this.lastLine = end.lastLine();
    }

    /** Clears the row at a place. */
    public void remove(Location row) {
        cellsOf(row).forEach(cell -> edits.clear(cell.getValue().location()));
    }

    /** Clears the row at a place but for its notes, and returns where its successor goes. */
    public Location replace(Location row) {
        if (!row.sheet().equals(header.sheet()) || row.line() < header.line()) {
            remove(row);
            return append();
        }
        cellsOf(row)
                .filter(cell -> !Remarks.isNote(cell.getKey()))
                .forEach(cell -> edits.clear(cell.getValue().location()));
        return row;
    }

    /** The place of a new row. */
    public Location append() {
        return header.at(++lastLine, 0);
    }

    public void put(Location row, String column, String text) {
        edits.put(cell(row, column), text);
    }

    public void put(Location row, String column, BigDecimal number) {
        edits.put(cell(row, column), number);
    }

    public byte[] bytes() {
        return edits.appliedTo(survey, cells -> Row.hasAll(cells, required), null);
    }

    private Stream<Map.Entry<String, Node>> cellsOf(Location place) {
        return table.rowAt(place).stream().flatMap(row -> row.fields().entrySet().stream());
    }

    private Location cell(Location row, String column) {
        String name = column.toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            names.add(name);
            edits.put(header.at(header.line(), names.size()), column);
        }
        return row.at(row.line(), names.indexOf(name) + 1);
    }
}
