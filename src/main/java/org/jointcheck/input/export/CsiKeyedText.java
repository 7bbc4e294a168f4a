package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;

/** The rows of a {@code .s2k} or {@code .$2k} file: {@code Key=value}, quoted if the value holds spaces. */
final class CsiKeyedText extends CsiText {
    private static final String GOES_ON = " _";

    private final StringBuilder joined = new StringBuilder();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private String title = "";
    private int firstLine;

    CsiKeyedText(Location file, RowSink sink) {
        super(file, sink);
    }

    @Override
    void open(int line, String next) {
        end(line);
        title = next;
        columns.clear();
        passTitle(line, title);
    }

    @Override
    void take(int line, String row) {
        String text = row.stripTrailing();
        firstLine = joined.isEmpty() ? line : firstLine;
        boolean goesOn = text.endsWith(GOES_ON);
        joined.append(text, 0, text.length() - (goesOn ? 1 : 0));
        if (!goesOn) {
            pass(joined.toString());
            joined.setLength(0);
        }
    }

    @Override
    void end(int lastLine) {
        if (!joined.isEmpty()) {
            throw new InputException(file.at(firstLine, 0), "this row breaks off; export the file again");
        }
    }

    private void pass(String row) {
        if (row.endsWith("DATA") && row.strip().equals("END TABLE DATA")) {
            return;
        }
        int known = columns.size();
        List<Row.Cell> cells = new ArrayList<>(Collections.nCopies(known, Row.Cell.EMPTY));
        // A regular expression would take a third of the time that a large model needs.
        for (int at = skipSpaces(row, 0); at < row.length(); ) {
            int equals = endOfWord(row, at, '=');
            if (equals == at || !row.startsWith("=", equals)) {
                throw notKeyed();
            }
            int end = endOfWord(row, equals + 1, ' ');
            int column = columns.computeIfAbsent(row.substring(at, equals), unused -> columns.size());
            if (column == cells.size()) {
                cells.add(Row.Cell.EMPTY);
            }
            int quotes = isQuoted(row, equals + 1, end) ? 1 : 0;
            cells.set(column, cell(row.substring(equals + 1 + quotes, end - quotes)));
            at = skipSpaces(row, end);
        }
        if (columns.size() > known) {
            // A row leaves out the keys that it does not need, so the header grows: the table starts again under it.
            passTitle(firstLine, title);
            sink.accept(
                    firstLine,
                    columns.keySet().stream()
                            .map(key -> new Row.Cell(key, false))
                            .toList());
        }
        sink.accept(firstLine, cells);
    }

    private InputException notKeyed() {
        return new InputException(file.at(firstLine, 0), "expected only Key=value in this row");
    }

    private static int skipSpaces(String row, int from) {
        int at = from;
        while (at < row.length() && row.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Just behind its closing quotation mark, if it is quoted; else at the next space or {@code stop}. */
    private static int endOfWord(String row, int from, char stop) {
        int closing = row.startsWith("\"", from) ? row.indexOf('"', from + 1) : -1;
        if (closing > 0) {
            return closing + 1;
        }
        int at = from;
        while (at < row.length() && row.charAt(at) > ' ' && row.charAt(at) != stop) {
            at++;
        }
        return at;
    }

    private static boolean isQuoted(String row, int from, int end) {
        return end - from > 1 && row.charAt(from) == '"' && row.charAt(end - 1) == '"';
    }
}
