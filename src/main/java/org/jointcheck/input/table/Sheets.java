package org.jointcheck.input.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;

/** Streams the rows of any table file, sheet by sheet. */
public final class Sheets {
    private Sheets() {}

    /** Hands each sheet's rows to a sink of its own, and then settles the file's numbers. */
    public static void read(
            Survey survey,
            Predicate<List<Row.Cell>> isHeader,
            NumberStyle numbers,
            Function<Location, RowSink> sinkOfSheet) {
        try {
            if (survey.format() == Survey.Format.WORKBOOK) {
                Workbook.read(survey.source(), sinkOfSheet);
                numbers.settle(false);
                return;
            }
            DelimitedText text = new DelimitedText(survey, isHeader);
            Location file = survey.source().location();
            RowLengths lengths = new RowLengths(file, isHeader, text.isCommaSeparated(), sinkOfSheet.apply(file));
            text.read(lengths);
            lengths.endTable();
            numbers.settle(text.isCommaSeparated());
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }
}
