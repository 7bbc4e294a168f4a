package org.jointcheck.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.input.table.xlsx.EscapedText;
import org.jointcheck.result.CheckResult;
import org.jointcheck.text.Language;

/** The result as a workbook: its items, its findings, and what it was made with. Every text is a text cell. */
public final class XlsxReport {
    private static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;
    private static final int MOST_CHARACTERS = 32_767;
    private static final int ROWS_IN_MEMORY = 1000;

    private XlsxReport() {}

    public static void write(CheckResult result, OutputStream out) throws IOException {
        write(result, Language.ENGLISH, out);
    }

    /** In English, the columns and keywords are the keys of the JSON. */
    public static void write(CheckResult result, Language language, OutputStream out) throws IOException {
        Voice voice = new Voice(language);
        Workbook workbook = new Workbook(out, "jointcheck", null);
        sheet(
                workbook,
                language.term("sheet", "Items"),
                Column.said(Sheets.itemColumns(result, voice), language),
                result.items());
        List<Sheets.Line> lines = Sheets.lines(result);
        for (int start = 0; start < lines.size(); start += MOST_ROWS) {
            sheet(
                    workbook,
                    language.term("sheet", "Findings") + (start == 0 ? "" : " " + (start / MOST_ROWS + 1)),
                    Column.said(
                            Stream.concat(
                                            Sheets.findingColumns(result, voice).stream(),
                                            Sheets.auditColumns(result, voice).stream())
                                    .toList(),
                            language),
                    lines.subList(start, Math.min(lines.size(), start + MOST_ROWS)));
        }
        sheet(
                workbook,
                language.term("sheet", "Provenance"),
                Column.said(Sheets.provenanceColumns(language), language),
                Particular.of(result, voice));
        workbook.finish();
    }

    private static <T> void sheet(Workbook workbook, String name, List<Column<T>> columns, List<T> rows)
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
        sheet.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
        for (int row = 1; row <= rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                Object cell = columns.get(column).cell().apply(rows.get(row - 1));
                if (cell instanceof Double number) {
                    sheet.value(row, column, number);
                } else if (cell instanceof String text && !text.isEmpty()) {
                    sheet.value(
                            row,
                            column,
                            EscapedText.encode(text.substring(0, Math.min(text.length(), MOST_CHARACTERS))));
                }
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
