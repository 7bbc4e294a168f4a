package org.jointcheck.input.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.UnreadRows;
import org.jointcheck.text.Spelling;

/** The names and units of a table's columns. Letter case, spaces and underscores in a name do not matter. */
final class Header {
    /** The column of a name that the header lacks. */
    static final int NONE = -1;

    private static final Pattern BRACKETS = Pattern.compile("^[\\[(]|[\\])]$");

    private final Location table;
    private final int line;
    private final List<Heading> headings;
    private final List<String> keys;

    Header(Location table, int line, List<Heading> headings) {
        this.table = table;
        this.line = line;
        this.headings = headings;
        this.keys = headings.stream().map(heading -> key(heading.name())).toList();
    }

    /** A merged heading stands over its first column only. */
    static Header of(Location table, int line, List<Row.Cell> cells) {
        return new Header(
                table,
                line,
                cells.stream()
                        .map(cell -> Heading.of(cell.isMergedCopy() ? "" : cell.text()))
                        .toList());
    }

    /** The rows without numbers: titles and headers. */
    static Stream<Header> among(UnreadRows unread) {
        return unread.rows().stream()
                .filter(row -> isAllText(row.cells()))
                .map(row -> of(unread.sheet(), row.line(), row.cells()));
    }

    /** Whether a row could be a header or a row of units: neither holds a number. */
    static boolean isAllText(List<Row.Cell> cells) {
        return cells.stream().noneMatch(TableRow::isNumber);
    }

    static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        name.chars().filter(c -> c != '_' && !Character.isWhitespace(c)).forEach(key::appendCodePoint);
        return key.toString().toLowerCase(Locale.ROOT);
    }

    /** With the units of a row of their own. */
    Header withUnits(List<Row.Cell> units) {
        return with((column, heading) -> {
            String unit = BRACKETS.matcher(Row.cell(units, column).text()).replaceAll("");
            return unit.isEmpty() ? heading : new Heading(heading.text(), heading.name(), unit);
        });
    }

    /** With each heading changed; {@code change} gets its column too. */
    Header with(BiFunction<Integer, Heading, Heading> change) {
        return new Header(
                table,
                line,
                columns()
                        .mapToObj(column -> change.apply(column, heading(column)))
                        .toList());
    }

    /** The first of these names that it has; refuses one that stands twice. */
    int column(String... names) {
        for (String name : names) {
            int column = keys.indexOf(key(name));
            if (column != NONE) {
                int again = keys.lastIndexOf(keys.get(column));
                if (again != column) {
                    throw fault(again, "this quantity has two columns");
                }
                return column;
            }
        }
        return NONE;
    }

    boolean hasAny(String... names) {
        return Arrays.stream(names).map(Header::key).anyMatch(keys::contains);
    }

    boolean hasAll(String... names) {
        return Arrays.stream(names).map(Header::key).allMatch(keys::contains);
    }

    /** For a table that a person has made, in which any column but a note may be a misspelt one. */
    void refuseOthersThan(List<String> known) {
        for (int column = 0; column < keys.size(); column++) {
            String name = heading(column).name();
            if (!name.isEmpty()
                    && !Remarks.isNote(name)
                    && known.stream().map(Header::key).noneMatch(keys.get(column)::equals)) {
                String hint = Spelling.hint(name, known);
                throw fault(
                        column,
                        "unknown column" + (hint.isEmpty() ? "; if it is a note, start its name with #" : hint));
            }
        }
    }

    IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    /** For each column its name as a {@link #key}; empty for one without a name. */
    List<String> keys() {
        return keys;
    }

    /** The sheet, or the text file. */
    Location table() {
        return table;
    }

    int line() {
        return line;
    }

    InputException fault(String message) {
        return new InputException(table.at(line, 0), message);
    }

    InputException fault(int column, String message) {
        return new InputException(table.at(line, column + 1), heading(column).name(), message);
    }
}
