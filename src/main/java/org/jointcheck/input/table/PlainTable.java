package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Survey;

/** Reads a table of texts, such as a list of waivers, as tolerantly as a joint table. */
public final class PlainTable {

    private final List<String> required;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Location, Node.Group> rows = new LinkedHashMap<>();

    PlainTable(List<String> required) {
        this.required = required;
    }

    /**
     * The rows below the header, each with its filled cells under their headers in lower case.
     *
     * @param required the columns by which the header is known, in lower case
     */
    public static List<Node.Group> read(Survey survey, List<String> required) {
        return of(survey, required).rows();
    }

    static PlainTable of(Survey survey, List<String> required) {
        PlainTable table = new PlainTable(required);
        Sheets.read(survey, table::isHeader, new NumberStyle(null), table::addSheet);
        if (!table.hasHeader()) {
            throw new InputException(
                    survey.source().location(), "has no header row with the columns " + String.join(" and ", required));
        }
        return table;
    }

    /**
     * Where a table ends.
     *
     * @param header the place of the header above its last row
     * @param names those of that header's columns, in lower case
     */
    record End(Location header, List<String> names, int lastLine) {}

    boolean hasHeader() {
        return withHeader().findAny().isPresent();
    }

    private Stream<Sheet> withHeader() {
        return sheets.stream().filter(sheet -> !sheet.header.isEmpty());
    }

    /** That of its first sheet. */
    End end() {
        Sheet first = withHeader().findFirst().orElseThrow();
        return new End(
                first.sheet.at(first.headerLine, 0),
                first.header.stream()
                        .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                        .toList(),
                first.lastLine);
    }

    List<Node.Group> rows() {
        List<Row.Cell> header = withHeader().findFirst().orElseThrow().header;
        List<InputError> missed =
                sheets.stream().flatMap(sheet -> sheet.missed(header).stream()).toList();
        if (!missed.isEmpty()) {
            throw new InputException(missed);
        }
        return List.copyOf(rows.values());
    }

    Optional<Node.Group> rowAt(Location place) {
        return Optional.ofNullable(rows.get(place));
    }

    RowSink addSheet(Location place) {
        Sheet sheet = new Sheet(place);
        sheets.add(sheet);
        return sheet;
    }

    private boolean isHeader(List<Row.Cell> cells) {
        return Row.hasAll(cells, required);
    }

    /** Whether a row has the form of an entry, and enough of its required cells hold what those of the table do. */
    private boolean isEntry(List<Row.Cell> cells, List<Row.Cell> header, int fewestFamiliar) {
        Map<String, String> keys = new LinkedHashMap<>();
        required.forEach(name ->
                keys.put(name, Row.cell(cells, Row.indexOf(header, name)).text()));
        long familiar = keys.entrySet().stream()
                .filter(key -> rows.values().stream()
                        .anyMatch(row -> row.text(key.getKey()).equals(Optional.of(key.getValue()))))
                .count();
        return cells.size() <= header.size() && !keys.containsValue("") && familiar >= fewestFamiliar;
    }

    private final class Sheet implements RowSink {
        private final Location sheet;
        private final UnreadRows unread;
        private List<Row.Cell> header = List.of();
        private int headerLine;
        private int lastLine;

        Sheet(Location sheet) {
            this.sheet = sheet;
            this.unread = new UnreadRows(sheet);
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            lastLine = line;
            if (isHeader(cells)) {
                header = List.copyOf(cells);
                headerLine = line;
            } else if (header.isEmpty()) {
                unread.add(line, cells);
            } else {
                rows.put(sheet.at(line, 0), row(sheet, header, line, cells));
            }
        }

        Optional<InputError> missed(List<Row.Cell> usualHeader) {
            return header.isEmpty()
                    ? unread.missedTable(
                            cells -> UnreadRows.resembles(cells, UnreadRows.names(usualHeader)),
                            cells -> isEntry(cells, usualHeader, required.size() / 2 + 1),
                            required)
                    : unread.misplacedRow(cells -> isEntry(cells, header, 1), "an entry of the table");
        }
    }

    /** The filled cells of a row, under their headers in lower case. */
    static Node.Group row(Location sheet, List<Row.Cell> header, int line, List<Row.Cell> cells) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            Row.Cell cell = cells.get(i);
            if (cell.isEmpty()) {
                continue;
            }
            Location place = sheet.at(line, i + 1);
            String name = Row.cell(header, i).name(place).toLowerCase(Locale.ROOT);
            if (name.isEmpty()) {
                throw new InputException(place, "this cell has no header above it");
            }
            String text = Remarks.isNote(name) ? cell.text() : cell.name(place);
            if (fields.putIfAbsent(name, new Node.Scalar(text, place)) instanceof Node.Scalar earlier
                    && !(cell.isMergedCopy() && earlier.text().equals(text))) {
                throw new InputException(place, name, "this field has two columns");
            }
        }
        return new Node.Group(fields, sheet.at(line, 0));
    }
}
