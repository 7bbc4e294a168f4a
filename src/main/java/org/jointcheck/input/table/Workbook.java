package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.xlsx.NumberFormat;
import org.jointcheck.input.table.xlsx.StoredCell;
import org.jointcheck.input.table.xlsx.XlsxFile;

/** Streams the rows of an xlsx file, with each cell as its user sees it. */
final class Workbook {

    /** The digits that a spreadsheet shows; beyond them lies the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private final Location file;
    private final Map<NumberFormat.Look, String> units = new HashMap<>();
    private long rowCount;

    private Workbook(Location file) {
        this.file = file;
    }

    static void read(InputSource source, Function<Location, RowSink> sinkOfSheet) {
        Workbook workbook = new Workbook(source.location());
        XlsxFile.read(source, (name, ranges) -> {
            Location sheet = new Location(source.name(), name, 0, 0);
            RowSink sink = sinkOfSheet.apply(sheet);
            MergedCells merged = new MergedCells(sheet, ranges);
            return (row, stored) -> {
                List<Row.Cell> cells = workbook.cells(sheet, row, stored);
                if (!cells.isEmpty()) {
                    merged.fill(row, cells);
                    sink.accept(row, cells);
                }
                return !sink.hasEnough();
            };
        });
    }

    /** Up to the last one that is not empty. */
    private List<Row.Cell> cells(Location sheet, int row, List<StoredCell> stored) {
        if (++rowCount > Limits.ROWS) {
            throw Limits.tooManyRows(file);
        }
        List<Row.Cell> cells = new ArrayList<>(stored.size());
        for (StoredCell each : stored) {
            Row.Cell cell = cell(each);
            cells.add(cell);
            if (cell.text().length() > Limits.FIELD_CHARACTERS) {
                throw Limits.fieldTooLong(sheet.at(row, cells.size()));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private Row.Cell cell(StoredCell stored) {
        if (stored instanceof StoredCell.Figure figure) {
            return number(figure.value().round(SHOWN), figure.format().lookOf(figure.value()));
        }
        return stored instanceof StoredCell.Unusable unusable
                ? Row.Cell.unusable(unusable.what())
                : Row.Cell.typed(((StoredCell.Text) stored).text());
    }

    private Row.Cell number(BigDecimal number, NumberFormat.Look look) {
        String unit = units.computeIfAbsent(look, Workbook::unit);
        if (look.isPercentage()) {
            return Row.Cell.number(plain(number.scaleByPowerOfTen(2)) + "%", "");
        } else if (look.thousands() > 0 && unit.isEmpty()) {
            return Row.Cell.unusable(plain(number) + " shown in thousands");
        }
        return Row.Cell.number(plain(number.scaleByPowerOfTen(-3 * look.thousands())), unit);
    }

    /** What stands before a number is mostly a label, such as the M of M20. */
    private static String unit(NumberFormat.Look look) {
        return look.after().isEmpty() && look.before().length() > 1 && UnitFactors.isUnit(look.before())
                ? look.before()
                : look.after();
    }

    private static String plain(BigDecimal number) {
        BigDecimal brief = number.stripTrailingZeros();
        return Math.abs(brief.scale()) > 30 ? brief.toString() : brief.toPlainString();
    }
}
