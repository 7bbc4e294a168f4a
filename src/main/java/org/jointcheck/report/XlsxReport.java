package org.jointcheck.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.input.table.xlsx.EscapedText;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Language;

/** The result as a workbook: its items, its findings, and what it was made with. Every text is a text cell. */
public final class XlsxReport {
    /** Among its document properties: tells it from an input, whatever its sheets are called in its language. */
    public static final String CATEGORY = "jointcheck report";

    private static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;
    private static final int MOST_CHARACTERS = 32_767;
    private static final int ROWS_IN_MEMORY = 1000;

    private XlsxReport() {}

    public static void write(CheckResult result, OutputStream out) throws IOException {
        write(result, result.items(), Language.ENGLISH, out);
    }

    /** For a result whose own items may be abridged. In English, the columns and keywords are the keys of the JSON. */
    public static void write(CheckResult result, Iterable<ItemResult> whole, Language language, OutputStream out)
            throws IOException {
        Voice voice = new Voice(language);
        Workbook workbook = new Workbook(out, "jointcheck", null);
        workbook.properties().setCategory(CATEGORY);
        sheet(
                workbook,
                language.term("sheet", "Items"),
                Column.said(Sheets.itemColumns(result, voice), language),
                result.items().iterator());
        Iterator<Sheets.Line> lines = Sheets.lines(result, whole);
        for (int number = 1; lines.hasNext(); number++) {
            sheet(
                    workbook,
                    language.term("sheet", "Findings") + (number == 1 ? "" : " " + number),
                    Column.said(
                            Stream.concat(
                                            Sheets.findingColumns(result, voice).stream(),
                                            Sheets.auditColumns(result, voice).stream())
                                    .toList(),
                            language),
                    lines);
        }
        sheet(
                workbook,
                language.term("sheet", "Provenance"),
                Column.said(Sheets.provenanceColumns(language), language),
                Particular.of(result, voice).iterator());
        workbook.finish();
    }

    /** Takes as many rows as a sheet holds. */
    private static <T> void sheet(Workbook workbook, String name, List<Column<T>> columns, Iterator<T> rows)
            throws IOException {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int column = 0; column < columns.size(); column++) {
            sheet.width(column, columns.get(column).width() + 2);
            sheet.value(0, column, columns.get(column).name());
        }
        sheet.range(0, 0, 0, columns.size() - 1)
                .style()
                .bold()
                .fillColor("E9EDF2")
                .set();
        sheet.freezePane(1, 1);
        int written = 0;
        while (written < MOST_ROWS && rows.hasNext()) {
            row(sheet, ++written, columns, rows.next());
            if (written % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.setAutoFilter(0, 0, written, columns.size() - 1);
        sheet.finish();
    }

    private static <T> void row(Worksheet sheet, int row, List<Column<T>> columns, T entry) {
        for (int column = 0; column < columns.size(); column++) {
            Object cell = columns.get(column).cell().apply(entry);
            if (cell instanceof Double number) {
                sheet.value(row, column, number);
            } else if (cell instanceof String text && !text.isEmpty()) {
                // A shared string would stay in memory to the end.
                sheet.inlineString(
                        row, column, EscapedText.encode(text.substring(0, Math.min(text.length(), MOST_CHARACTERS))));
            }
        }
    }
}
