package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.Sheets;
import org.jointcheck.input.table.UnreadRows;
import org.jspecify.annotations.Nullable;

/**
 * The combinations that a user defines, in a table with a row for each term.
 *
 * @param combinations in the order of the file
 * @param unreadSheets the names of the sheets that hold something else
 */
public record CombinationTable(String file, String sha256, List<Combination> combinations, List<String> unreadSheets) {
    private static final String NAME = "combination";
    private static final String LOAD = "load case";
    private static final String FACTOR = "factor";
    private static final List<String> COLUMNS = List.of(NAME, LOAD, FACTOR);

    /** {@code place} is that of its first term. */
    public record Combination(String name, List<Loading.Term> terms, Location place) {}

    /** Reads a file; throws an {@link InputException} if it is no such table. */
    public static CombinationTable read(Survey survey) {
        Location file = survey.source().location();
        List<Sheet> sheets = new ArrayList<>();
        Sheets.read(survey, cells -> isHeader(Header.of(file, 0, cells)), new NumberStyle(null), place -> {
            sheets.add(new Sheet(place));
            return sheets.get(sheets.size() - 1);
        });
        List<TableRow> rows =
                sheets.stream().flatMap(sheet -> sheet.rows.stream()).toList();
        if (rows.isEmpty()) {
            throw new InputException(file, "has no rows under a header with the columns " + String.join(", ", COLUMNS));
        }
        Header header = rows.get(0).header();
        sheets.forEach(sheet -> MissedRows.refuseIfLike(sheet.unread, header, List.of(header.column(FACTOR))));
        Map<String, List<TableRow>> byName = rows.stream()
                .collect(Collectors.groupingBy(row -> filled(row, NAME), LinkedHashMap::new, Collectors.toList()));
        return new CombinationTable(
                file.file(),
                survey.sha256(),
                byName.values().stream().map(CombinationTable::combination).toList(),
                sheets.stream()
                        .filter(sheet ->
                                sheet.header == null && !sheet.unread.rows().isEmpty())
                        .map(sheet -> sheet.unread.sheetName())
                        .toList());
    }

    static boolean isHeader(Header row) {
        return row.hasAll(NAME, LOAD, FACTOR);
    }

    private static Combination combination(List<TableRow> rows) {
        TableRow first = rows.get(0);
        Set<String> seen = new HashSet<>();
        List<Loading.Term> terms = new ArrayList<>();
        for (TableRow row : rows) {
            row.requireHeadings();
            filled(row, FACTOR);
            if (!seen.add(Names.key(filled(row, LOAD)))) {
                throw row.fault(row.text(LOAD) + " stands twice in " + first.text(NAME));
            }
            terms.add(new Loading.Term(row.text(LOAD), row.number(FACTOR).orElseThrow()));
        }
        return new Combination(first.text(NAME), terms, first.header().table().at(first.line(), 0));
    }

    private static String filled(TableRow row, String column) {
        if (row.text(column).isEmpty()) {
            throw row.fault(row.header().column(column), "is empty");
        }
        return row.text(column);
    }

    private static final class Sheet implements RowSink {
        private final Location place;
        private final UnreadRows unread;
        private final List<TableRow> rows = new ArrayList<>();
        private @Nullable Header header;

        Sheet(Location place) {
            this.place = place;
            this.unread = new UnreadRows(place);
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            Header candidate = Header.of(place, line, cells);
            if (isHeader(candidate)) {
                candidate.refuseOthersThan(COLUMNS);
                header = candidate;
            } else if (header == null) {
                unread.add(line, cells);
            } else {
                rows.add(new TableRow(header, line, List.copyOf(cells)));
            }
        }
    }
}
