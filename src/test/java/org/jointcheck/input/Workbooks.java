package org.jointcheck.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** The arguments are in turn the name of a sheet and its rows, with a bar between the cells. */
    public static InputSource of(String... namesAndRows) {
        return build(workbook -> {
            for (int i = 0; i < namesAndRows.length; i += 2) {
                fill(workbook.newWorksheet(namesAndRows[i]), namesAndRows[i + 1]);
            }
        });
    }

    /** One sheet, named Joints, with a last change. */
    public static InputSource edited(String rows, Consumer<Worksheet> change) {
        return build(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Joints");
            fill(sheet, rows);
            change.accept(sheet);
        });
    }

    private static void fill(Worksheet sheet, String rows) {
        List<String> lines = rows.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (Scalars.decimal(cells[column]).isPresent()) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    private static InputSource build(Consumer<Workbook> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            content.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return InputSource.of("book.xlsx", out.toByteArray());
    }
}
