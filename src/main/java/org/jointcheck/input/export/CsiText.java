package org.jointcheck.input.export;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;

/** Turns SAP2000's text files into the rows that its workbooks have: a title, a header, and the rows under it. */
abstract class CsiText {

    private static final Pattern KEYED = Pattern.compile("(?m)^TABLE: +\"[^\"\\r\\n]+\" *$");
    private static final Pattern PRINTED =
            Pattern.compile("(?m)^\\s*SAP2000 v\\d[^;\\t]*^Table: |^Table: .*\\R\\s*\\R +\\S");

    final Location file;
    final RowSink sink;

    CsiText(Location file, RowSink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Whether the file is such a text. */
    static boolean isOne(Survey survey) {
        return survey.format() != Survey.Format.WORKBOOK
                && (isKeyed(survey) || PRINTED.matcher(survey.head()).find());
    }

    private static boolean isKeyed(Survey survey) {
        return KEYED.matcher(survey.head()).find() && survey.head().contains("=");
    }

    /** Reads the file if it is such a text, and says whether it is; {@code isNeeded} gets the title of each table. */
    static boolean read(Survey survey, Predicate<String> isNeeded, Function<Location, RowSink> sinkOfSheet) {
        Location file = survey.source().location();
        if (!isOne(survey)) {
            return false;
        } else if (survey.lines() > Limits.ROWS) {
            throw Limits.tooManyRows(file);
        }
        try (BufferedReader text = new BufferedReader(survey.text())) {
            RowSink sink = sinkOfSheet.apply(file);
            (isKeyed(survey) ? new CsiKeyedText(file, sink) : new CsiPrintedText(file, sink)).readLines(text, isNeeded);
            return true;
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }

    private void readLines(BufferedReader text, Predicate<String> isNeeded) throws IOException {
        boolean needed = false;
        int line = 0;
        for (String row = text.readLine(); row != null; row = text.readLine()) {
            line++;
            if (row.length() > Limits.FIELD_CHARACTERS) {
                throw Limits.fieldTooLong(file.at(line, 0));
            }
            Optional<String> title = CsiReader.title(row.strip());
            if (title.isPresent()) {
                needed = isNeeded.test(title.get());
                open(line, title.get());
                if (!needed) {
                    sink.accept(line, List.of(Row.Cell.EMPTY)); // In place of its header, so that it is counted.
                }
            } else if (needed && !row.isBlank()) {
                take(line, row);
            }
        }
        end(line);
    }

    /** A table begins. */
    abstract void open(int line, String title);

    /** A line of a table that is needed. */
    abstract void take(int line, String row);

    /** The file has ended. */
    void end(int lastLine) {}

    final void passTitle(int line, String title) {
        sink.accept(line, List.of(new Row.Cell(CsiReader.TITLE + title, false)));
    }

    /** SAP2000 groups no digits, so a comma in a number is its decimal mark. */
    static Row.Cell cell(String text) {
        boolean number = !text.isEmpty()
                && !Character.isLetter(text.charAt(0))
                && TableRow.ungrouped(text).isPresent();
        return new Row.Cell(number ? text.replace(',', '.') : text, number);
    }
}
