package org.jointcheck.input.table;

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
    private boolean ambiguousHasComma;
    private @Nullable DecimalMark settled;

    /** {@code chosen} is what the user has said, if anything. */
    public NumberStyle(@Nullable DecimalMark chosen) {
        this.chosen = chosen;
        this.settled = chosen;
    }

    /** Takes note of a cell in a column of numbers. */
    public void observe(Row.Cell cell, Location sheet, int line, int column) {
        if (chosen != null
                || cell.isStoredNumber()
                || (cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0)) {
            return;
        }
        String text = signed(cell.text());
        if (seen.contains(DecimalMark.POINT) && isPlainDecimal(text) && text.length() - text.indexOf('.') != 4) {
            return;
        }
        boolean point = DecimalMark.POINT.fits(text);
        boolean comma = DecimalMark.COMMA.fits(text);
        if (point != comma) {
            seen.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
        } else if (point) {
            ambiguousHasComma |= text.contains(",");
            if (firstAmbiguous == null) {
                firstAmbiguous = new InputError(
                        sheet.at(line, column),
                        "",
                        Scalars.quote(cell.text())
                                + " is ambiguous: the file does not show whether its decimal mark is a point or a comma; say so with --decimal point or --decimal comma");
            }
        }
    }

    /** Call once all cells are observed. A file with commas between its cells has decimal points, unless it shows otherwise. */
    void settle(boolean commaSeparated) {
        if (settled == null && seen.size() == 1) {
            settled = seen.iterator().next();
        } else if (settled == null && seen.isEmpty() && commaSeparated && !ambiguousHasComma) {
            settled = DecimalMark.POINT;
        }
        if (settled == null && firstAmbiguous != null) {
            throw new InputException(List.of(firstAmbiguous));
        }
    }

    /** The number with a decimal point; empty if the cell holds none. */
    public Optional<String> plain(Row.Cell cell) {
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

    /** Why a cell is no number. */
    public String refusal(Row.Cell cell) {
        return "expected a number" + (settled == null ? "" : " with a decimal " + Keywords.of(settled)) + ", not "
                + Scalars.quote(cell.text());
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
