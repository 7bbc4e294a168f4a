package org.jointcheck.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.CsvText;
import org.jspecify.annotations.Nullable;

/** The result as one table: a row for each finding, with the verdict of its item. */
public final class CsvReport {

    private CsvReport() {}

    public static void write(CheckResult result, OutputStream out) throws IOException {
        write(result, result.items(), out);
    }

    /** For a result whose own items may be abridged. */
    public static void write(CheckResult result, Iterable<ItemResult> whole, OutputStream out) throws IOException {
        List<Column<Sheets.Line>> columns = new ArrayList<>(Sheets.findingColumns(result, Voice.ENGLISH));
        columns.add(new Column<>(
                "shippedRules", 0, line -> Boolean.toString(result.provenance().shippedRules())));
        columns.add(once(
                "overlayChanges",
                result.provenance().overlays().stream().map(Object::toString).toList()));
        columns.addAll(Sheets.auditColumns(result, Voice.ENGLISH));
        List<String> notes = Stream.concat(
                        RunNotes.of(result).stream().map(Particular::sentence),
                        RevisionWording.summary(result).stream())
                .toList();
        if (!notes.isEmpty()) {
            columns.add(once("runNotes", notes));
        }
        CSVPrinter csv = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), CSVFormat.RFC4180);
        csv.printRecord(columns.stream().map(Column::name));
        for (Iterator<Sheets.Line> lines = Sheets.lines(result, whole); lines.hasNext(); ) {
            Sheets.Line line = lines.next();
            csv.printRecord(columns.stream().map(column -> written(column.cell().apply(line))));
        }
        csv.flush();
    }

    /** A column about the whole run. Its first row is enough: the list may be long. */
    private static Column<Sheets.Line> once(String name, List<String> texts) {
        AtomicBoolean isWritten = new AtomicBoolean();
        return new Column<>(name, 0, line -> isWritten.getAndSet(true) ? null : String.join("; ", texts));
    }

    private static String written(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return NumberOutput.toString(number, true);
        }
        return CsvText.guarded(Objects.toString(cell, ""));
    }
}
