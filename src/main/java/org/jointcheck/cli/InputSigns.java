package org.jointcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.Export;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.ScheduleTable;
import org.jointcheck.input.table.Sheets;
import org.jointcheck.input.table.xlsx.XlsxFile;
import org.jointcheck.report.XlsxReport;

/** Tells by its start whether a file is somebody's input, which an earlier report is not. */
final class InputSigns {
    private static final int START_BYTES = 64 * 1024;
    private static final Pattern KEY_OF_INPUT = Pattern.compile("\"(items?|type|details|sections|waivers)\"\\s*:");
    /** Of a result, of SARIF, and of a model's connections. */
    private static final Pattern KEY_OF_REPORT = Pattern.compile("\"(provenance|runs|balance)\"\\s*:");

    private InputSigns() {}

    static boolean showIn(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(START_BYTES);
        }
        try {
            Survey survey = Survey.of(InputSource.of(file.toString(), start));
            return switch (survey.format()) {
                case WORKBOOK -> !isReport(InputSource.of(file));
                case JSON ->
                    KEY_OF_INPUT.matcher(survey.head()).find()
                            && !KEY_OF_REPORT.matcher(survey.head()).find();
                case TABLE -> Export.isProgramText(survey) || hasHeader(survey);
            };
        } catch (InputException e) {
            return true; // A workbook that is old, locked or damaged.
        }
    }

    /** One of release 0.1.0 is known by its sheets. */
    private static boolean isReport(InputSource workbook) {
        return XlsxFile.category(workbook).equals(XlsxReport.CATEGORY)
                || XlsxFile.sheetNames(workbook).containsAll(List.of("Items", "Provenance"));
    }

    private static boolean hasHeader(Survey text) {
        AtomicBoolean found = new AtomicBoolean();
        try {
            Sheets.read(
                    text,
                    InputSigns::isHeader,
                    new NumberStyle(null),
                    sheet -> (line, cells) -> found.compareAndSet(false, isHeader(cells)));
        } catch (InputException e) {
            // The text is cut short, or is no table; the rows so far decide.
        }
        return found.get();
    }

    private static boolean isHeader(List<Row.Cell> cells) {
        // A report as CSV has an item and a rule too.
        boolean ofWaivers = Row.hasAll(cells, ProjectSheets.WAIVER_KEYS) && Row.indexOf(cells, "verdict") < 0;
        return ofWaivers
                || Row.hasAll(cells, List.of("id", "type"))
                || ScheduleTable.isHeader(cells)
                || Export.isHeader(cells);
    }
}
