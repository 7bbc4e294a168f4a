package org.jointcheck.input.table.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet. */
final class SheetParser {
    private static final StoredCell UNCALCULATED = new StoredCell.Unusable("a formula that was never calculated");

    /** What a script stores where it cannot know a formula's value. */
    private static final Pattern PLACEHOLDER = Pattern.compile("0(\\.0*)?");

    private final XmlPart xml;
    private final CellValues values;
    private final boolean awaitsCalculation;

    /** The ranges of array formulas that were never calculated. Only the first cell of one shows the formula. */
    private final List<CellRange> uncalculated = new ArrayList<>();

    private int row;

    /** {@code awaitsCalculation} is whether the workbook asks to be calculated when it is opened. */
    SheetParser(XmlPart xml, CellValues values, boolean awaitsCalculation) {
        this.xml = xml;
        this.values = values;
        this.awaitsCalculation = awaitsCalculation;
    }

    void read(XlsxFile.RowHandler handler) throws XMLStreamException {
        while (xml.nextWithin("sheetData")) {
            if (xml.is("row")) {
                row = xml.number("r", row + 1);
                uncalculated.removeIf(range -> range.bottom() < row);
                if (!handler.accept(row, cells())) {
                    return;
                }
            }
        }
    }

    private List<StoredCell> cells() throws XMLStreamException {
        List<StoredCell> cells = new ArrayList<>();
        int column = 0;
        while (xml.nextWithin("row")) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : CellRange.columnOf(reference);
                put(cells, column, cell());
            }
        }
        for (CellRange range : uncalculated) {
            for (int covered = range.left(); covered <= range.right(); covered++) {
                put(cells, covered, UNCALCULATED);
            }
        }
        return cells;
    }

    private static void put(List<StoredCell> cells, int column, StoredCell cell) throws XMLStreamException {
        if (cell.equals(StoredCell.EMPTY)) {
            return;
        }
        while (cells.size() < column) {
            cells.add(StoredCell.EMPTY);
        }
        StoredCell earlier = cells.set(column - 1, cell);
        if (column > CellRange.MOST_COLUMNS || !(earlier.equals(StoredCell.EMPTY) || cell.equals(UNCALCULATED))) {
            throw new XMLStreamException("a cell stands twice, or beyond the last column");
        }
    }

    private StoredCell cell() throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        boolean isFormula = false;
        String arrayRange = "";
        String value = null;
        String inline = null;
        while (xml.nextWithin("c")) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                inline = xml.richText();
            } else if (xml.is("f")) {
                isFormula = true;
                arrayRange = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
            }
        }
        if (inline != null) {
            return new StoredCell.Text(inline);
        } else if (isFormula && lacksResult(type, value)) {
            if (!arrayRange.isEmpty()) {
                uncalculated.add(CellRange.parse(arrayRange));
            }
            return UNCALCULATED;
        }
        return value == null ? StoredCell.EMPTY : values.of(type, style, value);
    }

    /** An empty text is a result, as of {@code IF(A1>0,"",A1)}; an empty number is none. */
    private boolean lacksResult(String type, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return value == null || !type.equals("str");
        }
        return awaitsCalculation
                && !type.equals("s")
                && PLACEHOLDER.matcher(value).matches();
    }
}
