package org.jointcheck.input.export;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.table.ColumnUnit;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.unit.Unit;

/** Where the numbers of one force table stand. */
final class ForceColumns {

    private final Header header;
    private final Convention convention;
    private final int position;
    private final Map<Force, Integer> forces = new EnumMap<>(Force.class);

    /** {@code position} is the column of the positions along the member, or {@link Header#NONE}. */
    ForceColumns(Header header, Convention convention, int position) {
        this.header = header;
        this.convention = convention;
        this.position = position;
        Force.ALL.forEach(force -> forces.put(force, convention.column(force, header)));
        forces.values().removeIf(column -> column == Header.NONE);
    }

    Header header() {
        return header;
    }

    Collection<Integer> forceColumns() {
        return forces.values();
    }

    /** Takes note of how a row writes its numbers. */
    void observe(TableRow row, NumberStyle numbers) {
        for (int column : forces.values()) {
            numbers.observe(Row.cell(row.cells(), column), header.table(), row.line(), column + 1);
        }
        numbers.observe(Row.cell(row.cells(), position), header.table(), row.line(), position + 1);
    }

    /** In the column's own unit; empty unless it is stored as a number, which reads the same under any decimal mark. */
    OptionalDouble storedPosition(TableRow row) {
        Row.Cell cell = Row.cell(row.cells(), position);
        return cell.isStoredNumber() && cell.unit().isEmpty() ? Scalars.decimal(cell.text()) : OptionalDouble.empty();
    }

    /** A row with only the cells that hold its numbers. */
    Row pack(TableRow row) {
        return new Row(
                row.line(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(column -> column == position || forces.containsValue(column)
                                ? row.cells().get(column)
                                : Row.Cell.EMPTY)
                        .toList());
    }

    /** Refuses a column whose unit does not fit. */
    Scale scale(Units units, NumberStyle numbers) {
        return new Scale(units, numbers);
    }

    /** Reads the numbers of rows, once the file has shown its units and its decimal mark. */
    final class Scale {
        private final NumberStyle numbers;
        private final Map<Integer, ColumnUnit> columnUnits = new HashMap<>();

        private Scale(Units units, NumberStyle numbers) {
            this.numbers = numbers;
            forces.forEach((force, column) -> add(
                    column,
                    force.isMoment() ? Unit.MOMENT : Unit.FORCE,
                    units.factor(header, column, Dimension.of(force))));
            if (position != Header.NONE) {
                add(
                        position,
                        Unit.LENGTH,
                        units.factor(header, position, Dimension.LENGTH).multiply(BigDecimal.valueOf(Unit.MM_PER_M)));
            }
        }

        private void add(int column, Unit unit, BigDecimal factor) {
            columnUnits.put(
                    column,
                    new ColumnUnit(unit, factor, !header.heading(column).unit().isEmpty()));
        }

        /** In m; NaN where the table has no positions, or the row has a node in place of one. */
        double position(TableRow row, boolean hasNode) {
            return position == Header.NONE || (hasNode && row.text(position).isEmpty())
                    ? Double.NaN
                    : number(row, position) / Unit.MM_PER_M;
        }

        /** In the neutral signs, times {@code sign}. */
        SectionForces forces(TableRow row, int sign) {
            return SectionForces.of(force -> {
                Integer column = forces.get(force);
                return column == null ? SectionForces.ABSENT : sign * convention.sign(force) * number(row, column);
            });
        }

        private double number(TableRow row, int column) {
            Row.Cell cell = Row.cell(row.cells(), column);
            ColumnUnit unit = Objects.requireNonNull(columnUnits.get(column));
            return numbers.plain(cell, unit)
                    .map(Scalars::decimal)
                    .orElse(OptionalDouble.empty())
                    .orElseThrow(() -> row.fault(
                            column,
                            cell.isEmpty()
                                    ? "is empty; a missing value is never taken as 0"
                                    : numbers.refusal(cell, unit)));
        }
    }
}
