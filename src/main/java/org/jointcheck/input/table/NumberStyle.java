package org.jointcheck.input.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * Settles how the numbers of one file are written. Most numbers show it themselves; one like {@code 1,234} is read by
 * what the others show, and never guessed.
 */
public final class NumberStyle {
    private final @Nullable DecimalMark chosen;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
    private @Nullable InputError firstAmbiguous;
    private @Nullable InputError firstAmbiguousOwn;
    private boolean shownByOwn;
    private boolean ambiguousHasComma;
    private @Nullable DecimalMark settled;

    /** {@code chosen} is what the user has said, if anything. */
    public NumberStyle(@Nullable DecimalMark chosen) {
        this.chosen = chosen;
        this.settled = chosen;
    }

    /** Takes note of a cell in a column of numbers. */
    public void observe(Row.Cell cell, Location sheet, int line, int column) {
        observe(cell, sheet, line, column, false);
    }

    /** A foreign number, such as the designer's claim, does not settle how the table's own are to be read. */
    void observe(Row.Cell cell, Location sheet, int line, int column, boolean isForeign) {
        if (chosen != null
                || cell.isStoredNumber()
                || (cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0)) {
            return;
        }
        String text = signed(cell.text());
        if (shownByOwn
                && seen.contains(DecimalMark.POINT)
                && isPlainDecimal(text)
                && text.length() - text.indexOf('.') != 4) {
            return;
        }
        boolean point = DecimalMark.POINT.fits(text);
        boolean comma = DecimalMark.COMMA.fits(text);
        if (point != comma) {
            seen.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
            shownByOwn |= !isForeign;
        } else if (point) {
            ambiguousHasComma |= text.contains(",");
            if (firstAmbiguous == null || (firstAmbiguousOwn == null && !isForeign)) {
                InputError error = ambiguity(cell, sheet.at(line, column));
                firstAmbiguous = firstAmbiguous == null ? error : firstAmbiguous;
                firstAmbiguousOwn = isForeign ? null : error;
            }
        }
    }

    private static InputError ambiguity(Row.Cell cell, Location place) {
        return new InputError(
                place,
                "",
                Scalars.quote(cell.text())
                        + " is ambiguous: the file does not show whether its decimal mark is a point or a comma; say so with --decimal point or --decimal comma");
    }

    /** Call once all cells are observed. A file with commas between its cells has decimal points, unless it shows otherwise. */
    void settle(boolean commaSeparated) {
        if (settled != null) {
            return;
        }
        if (commaSeparated && !seen.contains(DecimalMark.COMMA) && !ambiguousHasComma) {
            settled = DecimalMark.POINT;
        } else if (seen.size() == 1 && (shownByOwn || firstAmbiguousOwn == null)) {
            settled = seen.iterator().next();
        } else if (firstAmbiguous != null) {
            throw new InputException(List.of(firstAmbiguousOwn == null ? firstAmbiguous : firstAmbiguousOwn));
        }
    }

    /** Empty if the file does not show it. */
    Optional<DecimalMark> mark() {
        return Optional.ofNullable(settled);
    }

    /** Each number that a text can mean, with a decimal point: none, one, or two for the likes of {@code 1.200}. */
    public static List<String> readings(String written) {
        String text = signed(Row.Cell.typed(written).text());
        return Arrays.stream(DecimalMark.values())
                .filter(mark -> mark.fits(text))
                .map(mark -> mark.plain(text))
                .distinct()
                .toList();
    }

    static boolean isNumber(Row.Cell cell) {
        return !readings(cell.withoutPercent().text()).isEmpty();
    }

    /** The number in the unit that a column is wanted in; empty if the cell holds none, or shows a wrong unit. */
    public Optional<String> plain(Row.Cell cell, ColumnUnit column) {
        return column.factorOf(cell)
                .flatMap(factor -> digits(cell.withoutPercent()).map(plain -> Heading.convert(plain, factor)));
    }

    /** The number with a decimal point; empty if the cell holds none, or if its format shows a unit, which would be lost. */
    public Optional<String> plain(Row.Cell cell) {
        return cell.unit().isEmpty() ? digits(cell) : Optional.empty();
    }

    private Optional<String> digits(Row.Cell cell) {
        String text = signed(cell.text());
        if (cell.isStoredNumber()
                || (isPlainDecimal(text) && (settled == DecimalMark.POINT || text.indexOf('.') < 0))) {
            return Optional.of(text);
        }
        for (DecimalMark mark : settled == null ? List.of(DecimalMark.values()) : List.of(settled)) {
            if (mark.fits(text)) {
                return Optional.of(mark.plain(text));
            }
        }
        return Optional.empty();
    }

    /** Why a cell is no number of its column. */
    public String refusal(Row.Cell cell, ColumnUnit column) {
        return cell.unit().isEmpty() ? refusal(cell) : column.refusal(cell);
    }

    /** Why a cell is no number. */
    public String refusal(Row.Cell cell) {
        return "expected a number" + (settled == null ? "" : " with a decimal " + Keywords.of(settled)) + ", not "
                + Scalars.quote(cell.shown());
    }

    private static String signed(String text) {
        return text.replace('−', '-').replace('–', '-');
    }

    /** The common case, told without a regular expression: digits, with perhaps a minus and a point. */
    private static boolean isPlainDecimal(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return digits > 0 && points <= 1;
    }
}
