package org.jointcheck.input.export;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;

/** Turns SAP2000's text files into the rows that its workbooks have: a title, a header, and the rows under it. */
abstract class CsiText {
    private static final int HEAD_CHARACTERS = 4096;
    private static final Pattern KEYED = Pattern.compile("(?m)^TABLE: +\"[^\"\\r\\n]+\" *$");
    private static final Pattern PRINTED =
            Pattern.compile("(?m)^\\s*SAP2000 v\\d[^;\\t]*^Table: |^Table: .*\\R\\s*\\R +\\S");

    final Location file;
    final RowSink sink;

    CsiText(Location file, RowSink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Reads the file if it is such a text, and says whether it is. */
    static boolean read(Survey survey, Function<Location, RowSink> sinkOfSheet) {
        if (survey.format() == Survey.Format.WORKBOOK) {
            return false;
        }
        Location file = survey.source().location();
        try (BufferedReader text = new BufferedReader(survey.text())) {
            String head = peek(text);
            boolean keyed = KEYED.matcher(head).find() && head.contains("=");
            if (!keyed && !PRINTED.matcher(head).find()) {
                return false;
            } else if (survey.lines() > Limits.ROWS) {
                throw Limits.tooManyRows(file);
            }
            RowSink sink = sinkOfSheet.apply(file);
            (keyed ? new CsiKeyedText(file, sink) : new CsiPrintedText(file, sink)).readLines(text);
            return true;
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }

    private static String peek(BufferedReader text) throws IOException {
        CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
        text.mark(HEAD_CHARACTERS + 1);
        while (head.hasRemaining() && text.read(head) >= 0) {}
        text.reset();
        return head.flip().toString();
    }

    private void readLines(BufferedReader text) throws IOException {
        boolean needed = false;
        int line = 0;
        for (String row = text.readLine(); row != null; row = text.readLine()) {
            line++;
            if (row.length() > Limits.FIELD_CHARACTERS) {
                throw Limits.fieldTooLong(file.at(line, 0));
            }
            Optional<String> title = CsiReader.title(row.strip());
            if (title.isPresent()) {
                needed = CsiReader.reads(title.get());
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
