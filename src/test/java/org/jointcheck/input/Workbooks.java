package org.jointcheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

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

    /** The workbook with a pattern replaced in the XML of all its parts. */
    public static InputSource patched(InputSource workbook, String pattern, String replacement) {
        Map<String, String> parts = parts(workbook);
        assertThat(String.join("", parts.values())).containsPattern(pattern);
        parts.replaceAll((name, xml) -> xml.replaceAll(pattern, replacement));
        return zipped(parts);
    }

    public static InputSource without(InputSource workbook, String part) {
        Map<String, String> parts = parts(workbook);
        assertThat(parts.remove(part)).isNotNull();
        return zipped(parts);
    }

    private static Map<String, String> parts(InputSource workbook) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (InputStream in = workbook.open();
                ZipFile zip = ZipFile.builder().setByteArray(in.readAllBytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    private static InputSource zipped(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return InputSource.of("book.xlsx", out.toByteArray());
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

    /** The rows of each sheet as another library reads them, with a bar between the cells. */
    public static Map<String, List<String>> cells(byte[] workbook) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell == null ? "" : cell.getText())
                                        .collect(Collectors.joining("|"))
                                        .replaceFirst("\\|+$", ""))
                                .filter(row -> !row.isEmpty())
                                .toList());
            }
        }
        return sheets;
    }
}
