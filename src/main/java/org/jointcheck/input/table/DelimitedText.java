package org.jointcheck.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;

/** Streams the rows of a CSV or TSV file. */
final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');
    private static final int HEAD_CHARACTERS = 64 * 1024;
    private static final int MOST_ROW_CHARACTERS = 2_000_000;

    private final Survey survey;
    private final Predicate<List<Row.Cell>> isHeader;
    private final char delimiter;
    private int headerWidth;

    /** The delimiter is the one with which an early line reads as a header. */
    DelimitedText(Survey survey, Predicate<List<Row.Cell>> isHeader) throws IOException {
        this.survey = survey;
        this.isHeader = isHeader;
        if (survey.lines() > Limits.ROWS) {
            throw Limits.tooManyRows(survey.source().location());
        }
        CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
        try (Reader text = new BufferedReader(survey.text())) {
            while (head.hasRemaining() && text.read(head) >= 0) {}
        }
        this.delimiter = head.flip()
                .toString()
                .lines()
                .flatMap(line -> DELIMITERS.stream().filter(each -> isHeader.test(roughCells(line, each))))
                .findFirst()
                .orElse(',');
    }

    private static List<Row.Cell> roughCells(String line, char delimiter) {
        return Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(cell -> Row.Cell.typed(cell.replace("\"", "")))
                .toList();
    }

    boolean isCommaSeparated() {
        return delimiter == ',';
    }

    CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    void read(RowSink sink) throws IOException {
        try (RowGuard text = new RowGuard(survey.text(), survey.source().location())) {
            if (survey.hasQuotes()) {
                parse(text, sink);
            } else {
                split(text, sink);
            }
        }
    }

    /** Without quotation marks a line is a row, which is several times as fast to read. */
    private void split(RowGuard text, RowSink sink) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        String between = "\\" + delimiter;
        for (String row = lines.readLine(); row != null; row = lines.readLine()) {
            pass(row.split(between, -1), text.line, text.line, sink);
            text.startRow(text.line + 1);
        }
    }

    private void parse(RowGuard text, RowSink sink) throws IOException {
        Location file = survey.source().location();
        try (CSVParser parser = CSVParser.parse(text, format())) {
            for (CSVRecord record : parser) {
                refuseStrayQuotes(record.values(), headerWidth > 0 ? headerWidth : record.size(), text.line);
                pass(record.values(), record.getRecordNumber(), text.line, sink);
                text.startRow((int) parser.getCurrentLineNumber() + 1);
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof org.apache.commons.csv.CSVException) {
                throw new InputException(
                        file.at(text.line, 0), "a quotation mark that opens in this row is never closed");
            }
            throw e.getCause();
        }
    }

    private void refuseStrayQuotes(String[] row, int width, int line) {
        StrayQuotes quotes = new StrayQuotes(delimiter);
        for (int i = 0; i < row.length; i++) {
            if (quotes.made(row, i, width)) {
                throw new InputException(
                        survey.source().location().at(line, i + 1),
                        "the quotation mark in this cell makes one text of all cells and rows up to the next one;"
                                + " if it is a ditto mark, write out what it stands for");
            }
        }
    }

    private void pass(String[] texts, long rowNumber, int line, RowSink sink) {
        if (rowNumber > Limits.ROWS) {
            throw Limits.tooManyRows(survey.source().location());
        }
        List<Row.Cell> cells = new ArrayList<>(texts.length);
        boolean hasContent = false;
        for (String text : texts) {
            if (text.length() > Limits.FIELD_CHARACTERS) {
                throw Limits.fieldTooLong(survey.source().location().at(line, cells.size() + 1));
            }
            Row.Cell cell = Row.Cell.typed(text);
            hasContent |= !cell.isEmpty();
            cells.add(cell);
        }
        if (hasContent) {
            if (headerWidth == 0 && survey.hasQuotes() && isHeader.test(cells)) {
                headerWidth = cells.size();
            }
            sink.accept(line, cells);
        }
    }

    /** Stops an endless row before the parser has filled the heap with it. */
    private static final class RowGuard extends java.io.FilterReader {
        private final Location file;
        private int line = 1;
        private int characters;

        RowGuard(Reader text, Location file) {
            super(text);
            this.file = file;
        }

        void startRow(int nextLine) {
            line = nextLine;
            characters = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            characters += read;
            if (characters > MOST_ROW_CHARACTERS) {
                throw Limits.fieldTooLong(file.at(line, 0));
            }
            return read;
        }
    }
}
