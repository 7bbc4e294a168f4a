package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;

/** The rows of a {@code .s2k} or {@code .$2k} file: {@code Key=value}, quoted if the value holds spaces. */
final class CsiKeyedText extends CsiText {
    private static final Pattern FIELD = Pattern.compile("(\"[^\"]*\"|[^\\s=]+)=(?:\"([^\"]*)\"|(\\S*))");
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
        if (row.strip().equals("END TABLE DATA")) {
            return;
        } else if (!FIELD.matcher(row).replaceAll("").isBlank()) {
            throw new InputException(file.at(firstLine, 0), "expected only Key=value in this row");
        }
        int known = columns.size();
        List<Row.Cell> cells = new ArrayList<>(Collections.nCopies(known, Row.Cell.EMPTY));
        for (Matcher field = FIELD.matcher(row); field.find(); ) {
            int column = columns.computeIfAbsent(field.group(1), unused -> columns.size());
            if (column == cells.size()) {
                cells.add(Row.Cell.EMPTY);
            }
            cells.set(column, cell(Objects.requireNonNullElse(field.group(2), field.group(3))));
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
}
