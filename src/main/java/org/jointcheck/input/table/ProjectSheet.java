package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Project;
import org.jointcheck.input.table.xlsx.StoredCell;

/** The sheet Project of a workbook: a key in column A, and its value in B. */
public final class ProjectSheet implements RowSink {
    public static final String NAME = "Project";
    public static final String ANNEX = Column.ANNEX;

    /** In the order in which a new sheet has them. */
    public static final List<String> KEYS =
            List.of("name", "number", "revision", "checkedBy", "date", ANNEX, "language");

    private final Location sheet;
    private final List<Row> rows = new ArrayList<>();

    /**
     * What the sheet says.
     *
     * @param values by their keys
     * @param lines the row of each key, whether it has a value or not
     * @param unread the other keys, and the places of cells that are neither key nor value
     */
    record Content(
            Map<String, String> values, List<Node.Scalar> annexes, Map<String, Integer> lines, List<String> unread) {
        Project project() {
            return Project.of(values);
        }
    }

    ProjectSheet(Location sheet) {
        this.sheet = sheet;
    }

    Location location() {
        return sheet;
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        rows.add(new Row(line, UnreadRows.withoutMergedCopies(cells)));
    }

    /** The first row that is free. */
    int end() {
        return rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
    }

    Content read() {
        Content content = new Content(new HashMap<>(), new ArrayList<>(), new HashMap<>(), new ArrayList<>());
        rows.forEach(row -> read(row.line(), row.cells(), content));
        return content;
    }

    private void read(int line, List<Row.Cell> cells, Content content) {
        String written = Row.cell(cells, 0).text();
        Optional<String> key = key(written);
        if (key.isPresent()) {
            content.lines().putIfAbsent(key.get(), line);
            take(key.get(), Row.cell(cells, 1), sheet.at(line, 2), content);
        } else if (!written.isEmpty()) {
            content.unread().add(written);
            return;
        }
        IntStream.range(key.isPresent() ? 2 : 1, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .forEach(column ->
                        content.unread().add(sheet.at(line, column + 1).within()));
    }

    /** People write {@code Checked by:} for {@code checkedBy}. */
    private static Optional<String> key(String written) {
        return KEYS.stream()
                .filter(written.replaceAll("[\\s:]", "")::equalsIgnoreCase)
                .findFirst();
    }

    /** Only the annex changes a result, so only a doubt about it refuses the file. */
    private static void take(String key, Row.Cell cell, Location place, Content content) {
        if (cell.isEmpty()) {
            return;
        }
        if (key.equals(ANNEX)) {
            content.annexes().add(new Node.Scalar(cell.name(place), place));
            return;
        }
        Optional<String> value = cell.isUnusable()
                ? StoredCell.Unusable.dayIn(cell.text()).filter(day -> key.equals("date"))
                : Optional.of(cell.text());
        value.ifPresent(text -> content.values().putIfAbsent(key, text));
        if (value.isEmpty() || !value.get().equals(content.values().get(key))) {
            content.unread().add(key + " in " + place.within() + " (" + cell.text() + ")");
        }
    }
}
