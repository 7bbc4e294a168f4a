package org.jointcheck.input.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.Row;

/** A row under its header. A column that the header lacks reads as empty. */
record TableRow(Header header, int line, List<Row.Cell> cells) {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?");

    static boolean isNumber(Row.Cell cell) {
        return cell.isStoredNumber()
                || (!cell.isEmpty()
                        && !Character.isLetter(cell.text().charAt(0))
                        && NUMBER.matcher(cell.text()).matches());
    }

    /** A number without grouping, such as a factor, or one that a program wrote: either mark is the decimal one. */
    static OptionalDouble ungrouped(String text) {
        return text.isEmpty()
                ? OptionalDouble.empty()
                : Scalars.decimal(text.replace(',', '.').replace('−', '-'));
    }

    /** Refuses the file if the cell holds an error or a date. */
    String text(int column) {
        Row.Cell cell = Row.cell(cells, column);
        return cell.isUnusable() ? cell.name(header.table().at(line, column + 1)) : cell.text();
    }

    Location location() {
        return header.table().at(line, 0);
    }

    boolean hasNumber(int column) {
        return isNumber(Row.cell(cells, column));
    }

    /** The cell under the first of these names that the header has. */
    String text(String... names) {
        return text(header.column(names));
    }

    /** The same, as the {@linkplain Names#key key} of a member or a node. */
    String key(String... names) {
        return Names.key(text(names));
    }

    /** Whether the cell starts with a word, in any letter case and spacing. */
    boolean says(String name, String word) {
        return Header.key(text(name)).startsWith(Header.key(word));
    }

    /** An {@link #ungrouped} number; empty for an empty cell. */
    OptionalDouble number(String... names) {
        int column = header.column(names);
        OptionalDouble number = ungrouped(text(column));
        if (number.isEmpty() && !text(column).isEmpty()) {
            throw fault(column, "expected a number, not " + Scalars.quote(text(column)));
        }
        return number;
    }

    /** In m; NaN for an empty cell. */
    double length(Units units, String... names) {
        OptionalDouble number = number(names);
        return number.isEmpty()
                ? Double.NaN
                : number.getAsDouble()
                        * units.factor(header, header.column(names), Dimension.LENGTH)
                                .doubleValue();
    }

    /** The point whose coordinates stand under a prefix and X, Y, Z; empty if one is missing. */
    Optional<Vector> point(Units units, String prefix) {
        return point(units, prefix + "X", prefix + "Y", prefix + "Z");
    }

    Optional<Vector> point(Units units, String x, String y, String z) {
        return Optional.of(new Vector(length(units, x), length(units, y), length(units, z)))
                .filter(point -> !Double.isNaN(point.length()));
    }

    /** Refuses a row whose cells have slipped. */
    void requireHeadings() {
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()
                    && (column >= header.keys().size()
                            || header.keys().get(column).isEmpty())) {
                throw fault(column, "this cell has no header above it; is there a stray delimiter in the row?");
            }
        }
    }

    InputException fault(String message) {
        return fault(Header.NONE, message);
    }

    InputException fault(int column, String message) {
        boolean named = column >= 0 && column < header.keys().size();
        return new InputException(
                header.table().at(line, column + 1),
                named ? header.heading(column).name() : "",
                message);
    }
}
