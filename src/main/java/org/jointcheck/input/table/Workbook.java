package org.jointcheck.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;

/** Streams the rows of an xlsx file. */
final class Workbook {

    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

    /** The digits that a spreadsheet shows; beyond them lies the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].|(?i:general|standard)");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");

    private final Location file;
    private final Map<String, String> meaningfulFormats = new HashMap<>();
    private long rowCount;

    private Workbook(Location file) {
        this.file = file;
    }

    static void read(InputSource source, Function<Location, RowSink> sinkOfSheet) throws IOException {
        try {
            WorkbookSize.requireWithinLimits(source);
            new Workbook(source.location()).readSheets(source, sinkOfSheet);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) { // The library reports damage with exceptions of any kind.
            throw new InputException(
                    source.location(), "is damaged, or is not an Excel workbook; save it again as .xlsx");
        }
    }

    private void readSheets(InputSource source, Function<Location, RowSink> sinkOfSheet) throws IOException {
        try (InputStream in = source.open();
                ReadableWorkbook workbook = new ReadableWorkbook(in, WITH_FORMATS)) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                Location place = new Location(file.file(), sheet.getName(), 0, 0);
                RowSink sink = sinkOfSheet.apply(place);
                try (var rows = sheet.openStream()) {
                    rows.forEach(row -> pass(row, place, sink));
                }
            }
        }
    }

    private void pass(org.dhatim.fastexcel.reader.Row row, Location sheet, RowSink sink) {
        if (++rowCount > Limits.ROWS) {
            throw Limits.tooManyRows(file);
        }
        List<Row.Cell> cells = new ArrayList<>(row.getCellCount());
        int filled = 0;
        for (Cell stored : row) {
            Row.Cell cell = stored == null ? Row.Cell.EMPTY : cell(stored);
            cells.add(cell);
            if (cell.text().length() > Limits.FIELD_CHARACTERS) {
                throw Limits.fieldTooLong(sheet.at(row.getRowNum(), cells.size()));
            }
            filled = cell.isEmpty() ? filled : cells.size();
        }
        if (filled > 0) {
            sink.accept(row.getRowNum(), cells.subList(0, filled));
        }
    }

    /** What must not be taken for a number or for an empty cell becomes a text that says what it is. */
    private Row.Cell cell(Cell stored) {
        Object value = stored.getValue();
        if (value instanceof BigDecimal number) {
            return number(number.round(SHOWN), stored);
        } else if (value == null && stored.getFormula() != null) {
            return Row.Cell.typed("a formula that was never calculated");
        } else if (stored.getType() == org.dhatim.fastexcel.reader.CellType.ERROR) {
            return Row.Cell.typed(Objects.requireNonNullElse(stored.getRawValue(), "#ERROR"));
        }
        return value == null ? Row.Cell.EMPTY : Row.Cell.typed(value.toString());
    }

    private Row.Cell number(BigDecimal number, Cell stored) {
        int id = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
        String format = meaningfulFormats.computeIfAbsent(
                Objects.requireNonNullElse(stored.getDataFormatString(), ""),
                written -> FORMAT_LITERALS.matcher(written).replaceAll(""));
        // German Excel turns a typed 6.3 or 10.9 into a date, which it stores as a number near 46,000.
        if ((id >= 14 && id <= 22) || DATE_LETTER.matcher(format).find()) {
            return Row.Cell.typed("the date " + stored.asDate().toLocalDate());
        }
        boolean percent = id == 9 || id == 10 || format.contains("%");
        return new Row.Cell(plain(percent ? number.scaleByPowerOfTen(2) : number) + (percent ? "%" : ""), true);
    }

    private static String plain(BigDecimal number) {
        BigDecimal brief = number.stripTrailingZeros();
        return Math.abs(brief.scale()) > 30 ? brief.toString() : brief.toPlainString();
    }
}
