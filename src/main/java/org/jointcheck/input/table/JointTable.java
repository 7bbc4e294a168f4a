package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.input.Document;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Project;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Reads a joint table: one row for each item and load case, and one column for each field. */
public final class JointTable {
    private final Function<String, Optional<Shape>> shapeOfType;
    private final NumberStyle numbers;
    private final List<InputItem> items = new ArrayList<>();
    private boolean headerFound;

    private JointTable(Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        this.shapeOfType = shapeOfType;
        this.numbers = new NumberStyle(decimalMark);
    }

    /**
     * Reads a table; {@code shapeOfType} tells which columns hold numbers.
     *
     * @param decimalMark null to find it from the numbers
     */
    public static Document read(
            Survey survey, Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        JointTable table = new JointTable(shapeOfType, decimalMark);
        Sheets.read(survey, Layout::isHeader, table.numbers, sheet -> table.new SheetOfJoints(sheet));
        if (!table.headerFound) {
            throw new InputException(survey.source().location(), "has no header row with the columns id and type");
        }
        return new Document(survey.source().name(), survey.sha256(), Project.NONE, null, List.copyOf(table.items));
    }

    private final class SheetOfJoints implements RowSink {
        private final Location sheet;
        private final Map<String, TableItem> byId = new HashMap<>();
        private final Map<String, List<Column>> columnsByType = new HashMap<>();
        private @Nullable Layout layout;
        private @Nullable TableItem current;
        private int idColumn;
        private int typeColumn;
        private int codeColumn;

        SheetOfJoints(Location sheet) {
            this.sheet = sheet;
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (layout != null) {
                add(line, cells, layout);
            } else if (Layout.isHeader(cells)) {
                layout = new Layout(sheet.at(line, 0), cells, numbers);
                idColumn = layout.indexOf("id");
                typeColumn = layout.indexOf("type");
                codeColumn = layout.indexOf("code");
                headerFound = true;
            }
        }

        private void add(int line, List<Row.Cell> cells, Layout columns) {
            String id = text(cells, idColumn);
            TableItem item = id.isEmpty() ? current : byId.get(id);
            if (item == null) {
                item = new TableItem(id.isEmpty() ? "(" + sheet.at(line, 0).within() + ")" : id, columns);
                byId.put(item.id(), item);
                items.add(item);
            }
            item.add(new Row(line, cells), text(cells, typeColumn), text(cells, codeColumn));
            current = item;
            observeNumbers(
                    line,
                    cells,
                    columnsByType.computeIfAbsent(
                            item.type(),
                            type -> shapeOfType
                                    .apply(type)
                                    .map(columns::columns)
                                    .orElse(List.of())));
        }

        /** Only columns of numbers count: the bolt class 8.8 says nothing about the decimal mark. */
        private void observeNumbers(int line, List<Row.Cell> cells, List<Column> columns) {
            for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
                if (!cells.get(i).isEmpty()
                        && columns.get(i) instanceof Column.Value value
                        && (value.field().isNumeric() || value.field().kind() == FieldSpec.Kind.MAP)) {
                    numbers.observe(cells.get(i).withoutPercent(), sheet, line, i + 1);
                }
            }
        }

        private String text(List<Row.Cell> cells, int column) {
            return column >= 0 && column < cells.size() ? cells.get(column).text() : "";
        }
    }
}
