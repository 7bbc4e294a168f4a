package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;

/** A row of a table. Its cells are kept in one string, because a large project has a million rows. */
public final class Row {
    private static final char SEPARATOR = '\0';
    private static final char NUMBER_MARK = '\1';
    private static final char UNUSABLE_MARK = '\2';
    private static final char UNIT_MARK = '\3';

    public enum Kind {
        /** A text, which may spell a number in the user's language. */
        TYPED,
        /** What a workbook stores as a number: it has a decimal point, whatever the user's language. */
        NUMBER,
        /** Neither a number nor a name, but an error, a date or the like; the cell's text says what it is. */
        UNUSABLE
    }

    /**
     * One cell, without the spaces round it.
     *
     * @param unit what the format of a stored number shows beside it; mostly empty
     * @param isMergedCopy whether it only repeats the first cell of its merged range; a {@link Row} does not keep this
     */
    public record Cell(String text, Kind kind, String unit, boolean isMergedCopy) {
        public static final Cell EMPTY = new Cell("", false);

        private static final Pattern MARKS = Pattern.compile("[" + SEPARATOR + "-" + UNIT_MARK + "]");

        /** A spreadsheet's error in any language, as it stands in a CSV file or after its values were pasted. */
        private static final Pattern ERROR =
                Pattern.compile("#(N/[ABDV]|NV|[¡¿]?\\p{Lu}[\\p{Lu}/_.]+0?[!?]|#{3,})|(Err|Fehler) ?: ?\\d{3}");

        public Cell(String text, boolean isStoredNumber) {
            this(text, isStoredNumber ? Kind.NUMBER : Kind.TYPED, "", false);
        }

        static Cell typed(String written) {
            if (written.isEmpty()) {
                return EMPTY;
            }
            String text = tidy(written);
            boolean isError = (text.startsWith("#") || text.indexOf(':') > 0)
                    && ERROR.matcher(text).matches();
            return new Cell(text, isError ? Kind.UNUSABLE : Kind.TYPED, "", false);
        }

        static Cell number(String text, String unit) {
            return new Cell(text, Kind.NUMBER, tidy(unit), false);
        }

        static Cell unusable(String what) {
            return new Cell(tidy(what), Kind.UNUSABLE, "", false);
        }

        private static String tidy(String text) {
            if (isPrintableAscii(text)) {
                return text.strip();
            }
            return MARKS.matcher(text)
                    .replaceAll("\uFFFD")
                    .replace('\u00A0', ' ')
                    .replace('\u202F', ' ')
                    .replace("\u200B", "")
                    .replace("\uFEFF", "")
                    .strip();
        }

        private static boolean isPrintableAscii(String text) {
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                    return false;
                }
            }
            return true;
        }

        public boolean isEmpty() {
            return text.isEmpty();
        }

        public boolean isStoredNumber() {
            return kind == Kind.NUMBER;
        }

        public boolean isUnusable() {
            return kind == Kind.UNUSABLE;
        }

        /** The text of a cell that names something; refuses the file if it holds an error or a date instead. */
        public String name(Location place) {
            if (isUnusable()) {
                throw new InputException(place, notAName());
            }
            return text;
        }

        String notAName() {
            return "expected a name, not " + (WrittenDate.is(text) ? "the date " : "") + Scalars.quote(text);
        }

        /** Its text with the unit of its format. */
        String shown() {
            return unit.isEmpty() ? text : text + " " + unit;
        }

        boolean isPercentage() {
            return text.endsWith("%");
        }

        /** The number of a percentage. */
        Cell withoutPercent() {
            return isPercentage()
                    ? new Cell(text.substring(0, text.length() - 1).strip(), kind, unit, isMergedCopy)
                    : this;
        }

        Cell mergedCopy() {
            return isEmpty() ? EMPTY : new Cell(text, kind, unit, true);
        }
    }

    private final int line;
    private final String packed;

    public Row(int line, List<Cell> cells) {
        StringBuilder all = new StringBuilder(4 * cells.size());
        for (Cell cell : cells) {
            switch (cell.kind()) {
                case TYPED -> {}
                case NUMBER -> all.append(NUMBER_MARK).append(cell.unit()).append(UNIT_MARK);
                case UNUSABLE -> all.append(UNUSABLE_MARK);
            }
            all.append(cell.text()).append(SEPARATOR);
        }
        this.line = line;
        this.packed = all.toString();
    }

    /** The cell at an index from 0; an empty one where the row has none. */
    public static Cell cell(List<Cell> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    /** The index of the first cell with a text, in any letter case; -1 if there is none. */
    public static int indexOf(List<Cell> cells, String text) {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).text().equalsIgnoreCase(text)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether each of the texts stands in a cell, in any letter case. */
    public static boolean hasAll(List<Cell> cells, List<String> texts) {
        for (String text : texts) {
            if (indexOf(cells, text) < 0) {
                return false;
            }
        }
        return true;
    }

    public int line() {
        return line;
    }

    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>(32);
        for (int start = 0; start < packed.length(); ) {
            int end = packed.indexOf(SEPARATOR, start);
            cells.add(unpack(start, end));
            start = end + 1;
        }
        return cells;
    }

    private Cell unpack(int start, int end) {
        return switch (packed.charAt(start)) {
            case SEPARATOR -> Cell.EMPTY;
            case UNUSABLE_MARK -> new Cell(packed.substring(start + 1, end), Kind.UNUSABLE, "", false);
            case NUMBER_MARK -> {
                int mark = packed.indexOf(UNIT_MARK, start);
                yield new Cell(packed.substring(mark + 1, end), Kind.NUMBER, packed.substring(start + 1, mark), false);
            }
            default -> new Cell(packed.substring(start, end), false);
        };
    }
}
