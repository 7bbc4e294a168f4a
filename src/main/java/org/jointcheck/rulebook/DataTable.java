package org.jointcheck.rulebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Spelling;

/** A file of {@code tables/}: comma-separated, with a header, lines of comment after {@code #}, and a key in the first column. */
public record DataTable(List<Row> rows) {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .setCommentMarker('#')
            .setTrim(true)
            .get();

    /** One row; its methods throw a {@link RuleException} with its place. */
    public record Row(String key, Map<String, String> cells, Place place) {
        public String text(String column) {
            String cell = cells.get(column);
            if (cell == null) {
                throw new RuleException(place, "the column " + column + " is missing");
            }
            return cell;
        }

        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        /** The cell of a column that a table or an overlay may lack; empty also if it is blank. */
        public Optional<String> optional(String column) {
            return Optional.ofNullable(cells.get(column)).filter(cell -> !cell.isEmpty());
        }

        public double number(String column) {
            try {
                return new BigDecimal(text(column)).doubleValue();
            } catch (NumberFormatException e) {
                throw new RuleException(place, column + " must be a number, not '" + text(column) + "'");
            }
        }
    }

    /** A row with a known key changes the columns that it has; any other is added. {@code heard} is told action and key. */
    DataTable overlaidWith(DataTable overlay, BiConsumer<String, String> heard) {
        Map<String, Row> byKey = new LinkedHashMap<>();
        rows.forEach(row -> byKey.put(row.key(), row));
        for (Row row : overlay.rows) {
            Set<String> columns =
                    rows.isEmpty() ? row.cells().keySet() : rows.get(0).cells().keySet();
            for (String column : row.cells().keySet()) {
                if (!columns.contains(column)) {
                    throw new RuleException(
                            row.place(), "the table has no column " + column + Spelling.hint(column, columns));
                }
            }
            Row beneath = byKey.get(row.key());
            Map<String, String> cells = new LinkedHashMap<>(beneath == null ? Map.of() : beneath.cells());
            cells.putAll(row.cells());
            if (beneath == null || !cells.equals(beneath.cells())) {
                byKey.put(row.key(), new Row(row.key(), cells, row.place()));
                heard.accept(beneath == null ? "adds row" : "changes row", row.key());
            }
        }
        return new DataTable(List.copyOf(byKey.values()));
    }

    static DataTable read(RuleFile file) {
        Map<String, Row> rows = new LinkedHashMap<>();
        try (CSVParser parser = CSVParser.parse(file.text(), FORMAT)) {
            for (CSVRecord record : parser) {
                Place place = file.line((int) parser.getCurrentLineNumber());
                if (!record.isConsistent()) {
                    throw new RuleException(place, "the row does not have as many cells as the header");
                }
                if (rows.put(record.get(0), new Row(record.get(0), record.toMap(), place)) != null) {
                    throw new RuleException(place, record.get(0) + " stands twice");
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new RuleException(file.line(0), String.valueOf(e.getMessage()));
        }
        return new DataTable(List.copyOf(rows.values()));
    }
}
