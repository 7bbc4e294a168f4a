package org.jointcheck.input.forces;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.text.Spelling;

/** The header of one force table: where each quantity stands, and in which unit. */
final class ForceColumns {

    private final ForceFormat format;
    private final Location header;
    private final NumberStyle numbers;
    private final List<Heading> headings;
    private final Map<Quantity, Integer> indices = new EnumMap<>(Quantity.class);
    private final Map<Quantity, BigDecimal> factors = new EnumMap<>(Quantity.class);

    /** {@code headings} carry the units. */
    ForceColumns(ForceFormat format, Location header, List<Heading> headings, NumberStyle numbers) {
        this.format = format;
        this.header = header;
        this.numbers = numbers;
        this.headings = headings;
        for (int i = 0; i < headings.size(); i++) {
            add(headings.get(i), i);
        }
        if (format == ForceFormat.GENERIC && !has(Quantity.NODE) && !has(Quantity.POSITION)) {
            throw new InputException(header, "the header needs a column node or x, to tell the ends of a member apart");
        }
    }

    /** The layout whose header a row is. */
    static Optional<ForceFormat> formatOf(List<Row.Cell> cells, List<ForceFormat> candidates) {
        return candidates.stream()
                .filter(format -> format.isHeader(cells.stream()
                        .flatMap(cell -> quantity(format, Heading.of(cell.text())).stream())
                        .collect(Collectors.toSet())))
                .findFirst();
    }

    private static Optional<Quantity> quantity(ForceFormat format, Heading heading) {
        String name = heading.name().replace(" ", "").toLowerCase(Locale.ROOT);
        return Arrays.stream(Quantity.values())
                .filter(each -> format.headers(each).contains(name))
                .findFirst();
    }

    private void add(Heading heading, int index) {
        Location place = header.at(header.line(), index + 1);
        Optional<Quantity> known = quantity(format, heading);
        if (known.isEmpty()) {
            // A program's export has columns of its own; a table that a person made may have a misspelt one.
            if (format == ForceFormat.GENERIC && !heading.name().isEmpty() && !Remarks.isNote(heading.name())) {
                throw new InputException(
                        place,
                        heading.name(),
                        "unknown column"
                                + Spelling.hint(
                                        heading.name(),
                                        Arrays.stream(Quantity.values())
                                                .filter(each ->
                                                        !format.headers(each).isEmpty())
                                                .map(Quantity::symbol)
                                                .toList()));
            }
            return;
        }
        Quantity quantity = known.get();
        if (indices.put(quantity, index) != null) {
            throw new InputException(place, heading.name(), "this quantity has two columns");
        } else if (quantity.isForce()
                && format == ForceFormat.CSI
                && heading.unit().isEmpty()) {
            throw new InputException(place, heading.name(), "has no unit; the row below the header must give it");
        } else if (quantity.isForce()) {
            factors.put(
                    quantity,
                    heading.factorTo(quantity.unit())
                            .orElseThrow(() ->
                                    new InputException(place, heading.name(), heading.wrongUnit(quantity.unit()))));
        }
    }

    ForceFormat format() {
        return format;
    }

    boolean has(Quantity quantity) {
        return indices.containsKey(quantity);
    }

    /** The place of a quantity's cell, or of the row if there is no such column. */
    Location at(int line, Quantity quantity) {
        return header.at(line, indices.getOrDefault(quantity, -1) + 1);
    }

    Row.Cell cell(List<Row.Cell> cells, Quantity quantity) {
        int index = indices.getOrDefault(quantity, cells.size());
        return index < cells.size() ? cells.get(index) : Row.Cell.EMPTY;
    }

    /** Takes note of how a row writes its numbers, and refuses one whose cells have slipped. */
    void observe(int line, List<Row.Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()
                    && (i >= headings.size() || headings.get(i).name().isEmpty())) {
                throw new InputException(
                        header.at(line, i + 1),
                        "this cell has no header above it; is there a stray delimiter in the row?");
            }
        }
        indices.forEach((quantity, index) -> {
            if (quantity.isForce() || quantity == Quantity.POSITION) {
                numbers.observe(cell(cells, quantity), header, line, index + 1);
            }
        });
    }

    /** A number of a row; a force in kN or kNm, with tension positive. */
    double number(int line, List<Row.Cell> cells, Quantity quantity) {
        Row.Cell cell = cell(cells, quantity);
        OptionalDouble value = numbers.plain(cell)
                .map(plain -> Scalars.decimal(Heading.convert(plain, factors.getOrDefault(quantity, BigDecimal.ONE))))
                .orElse(OptionalDouble.empty());
        if (value.isEmpty()) {
            throw new InputException(
                    at(line, quantity),
                    quantity.symbol(),
                    cell.isEmpty() ? "is empty; a missing value is never taken as 0" : numbers.refusal(cell));
        }
        return quantity == Quantity.N && format.isCompressionPositive() ? 0 - value.getAsDouble() : value.getAsDouble();
    }
}
