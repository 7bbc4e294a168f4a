package org.jointcheck.input.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.xlsx.CellEdit;
import org.jointcheck.text.CsvText;
import org.jspecify.annotations.Nullable;

/** Changes cells of a CSV or TSV file, which keeps its delimiter, its line ends and, where it can, its encoding. */
final class DelimitedEditor {
    private static final String MARK = "\uFEFF";

    private final Survey survey;
    private final Predicate<List<Row.Cell>> isHeader;
    private final String text;
    private final CSVFormat format;

    /** By the line on which each starts. */
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

    private DelimitedEditor(Survey survey, Predicate<List<Row.Cell>> isHeader) throws IOException {
        this.survey = survey;
        this.isHeader = isHeader;
        this.format = new DelimitedText(survey, isHeader).format();
        StringWriter whole = new StringWriter();
        try (Reader in = survey.text()) {
            in.transferTo(whole);
        }
        this.text = whole.toString();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int line = 1;
            for (CSVRecord row : parser) {
                rows.put(line, new ArrayList<>(row.toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        }
        while (!rows.isEmpty() && isBlank(rows.lastEntry().getValue())) {
            rows.pollLastEntry();
        }
    }

    /** {@code mark} is null where the file does not show one. */
    static byte[] edited(
            Survey survey, Predicate<List<Row.Cell>> isHeader, @Nullable DecimalMark mark, List<CellEdit> edits) {
        try {
            DelimitedEditor editor = new DelimitedEditor(survey, isHeader);
            DecimalMark usual = editor.format.getDelimiterString().equals(";") ? DecimalMark.COMMA : DecimalMark.POINT;
            edits.forEach(edit -> editor.apply(edit, Objects.requireNonNullElse(mark, usual)));
            edits.forEach(
                    edit -> editor.rows.computeIfPresent(edit.cell().line(), (line, row) -> isBlank(row) ? null : row));
            return editor.encoded(editor.printed());
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }

    private static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isBlank);
    }

    private void apply(CellEdit edit, DecimalMark mark) {
        List<String> row = rows.computeIfAbsent(edit.cell().line(), unused -> new ArrayList<>());
        widen(row, edit.cell().column());
        row.set(edit.cell().column() - 1, edit.isNumber() ? mark.written(edit.text()) : CsvText.guarded(edit.text()));
    }

    private static void widen(List<String> row, int width) {
        row.addAll(Collections.nCopies(Math.max(0, width - row.size()), ""));
    }

    private String printed() throws IOException {
        StringBuilder out = new StringBuilder();
        CSVFormat printing = format.builder()
                .setRecordSeparator(text.contains("\r\n") ? "\r\n" : "\n")
                .get();
        int width = 0;
        for (List<String> row : rows.values()) {
            width = isHeader.test(row.stream().map(Row.Cell::typed).toList()) ? row.size() : width;
            widen(row, width);
            printing.printRecord(
                    out, row.stream().map(cell -> cell.isEmpty() ? null : cell).toArray());
        }
        return out.toString();
    }

    private byte[] encoded(String content) {
        return survey.charset().newEncoder().canEncode(content)
                ? ((survey.markLength() > 0 ? MARK : "") + content).getBytes(survey.charset())
                : (MARK + content).getBytes(StandardCharsets.UTF_8);
    }
}
