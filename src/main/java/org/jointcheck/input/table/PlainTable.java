package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Survey;

/** Reads a table of texts, such as a list of waivers, as tolerantly as a joint table. */
public final class PlainTable {

    private final List<String> required;
    private final List<Node.Group> rows = new ArrayList<>();
    private boolean headerFound;

    private PlainTable(List<String> required) {
        this.required = required;
    }

    /**
     * The rows below the header, each with its filled cells under their headers in lower case.
     *
     * @param required the columns by which the header is known, in lower case
     */
    public static List<Node.Group> read(Survey survey, List<String> required) {
        PlainTable table = new PlainTable(required);
        Sheets.read(survey, table::isHeader, new NumberStyle(null), sheet -> table.new Sheet(sheet));
        if (!table.headerFound) {
            throw new InputException(
                    survey.source().location(), "has no header row with the columns " + String.join(" and ", required));
        }
        return List.copyOf(table.rows);
    }

    private boolean isHeader(List<Row.Cell> cells) {
        return names(cells).containsAll(required);
    }

    private static List<String> names(List<Row.Cell> cells) {
        return cells.stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
    }

    private final class Sheet implements RowSink {
        private final Location sheet;
        private List<String> names = List.of();

        Sheet(Location sheet) {
            this.sheet = sheet;
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (!names.isEmpty()) {
                rows.add(row(line, cells));
            } else if (isHeader(cells)) {
                names = names(cells);
                headerFound = true;
            }
        }

        private Node.Group row(int line, List<Row.Cell> cells) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                Location place = sheet.at(line, i + 1);
                if (cells.get(i).isEmpty()) {
                    continue;
                }
                if (i >= names.size() || names.get(i).isEmpty()) {
                    throw new InputException(place, "this cell has no header above it");
                } else if (fields.put(names.get(i), new Node.Scalar(cells.get(i).text(), place)) != null) {
                    throw new InputException(place, names.get(i), "this field has two columns");
                }
            }
            return new Node.Group(fields, sheet.at(line, 0));
        }
    }
}
