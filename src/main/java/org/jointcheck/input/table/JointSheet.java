package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one sheet or text file into items. */
final class JointSheet implements RowSink {
    private final Location sheet;
    private final NumberStyle numbers;
    private final Function<String, Optional<Shape>> shapeOfType;
    private final UnreadRows unread;
    private final List<Layout> layouts = new ArrayList<>();
    private final List<TableItem> items = new ArrayList<>();
    private final Map<Integer, InputError> faultOfLine = new HashMap<>();
    private final Map<String, Node.Scalar> annexes = new LinkedHashMap<>();

    // Of the rows below the latest header.
    private final Map<String, TableItem> byId = new HashMap<>();
    private final Map<String, List<Column>> columnsByType = new HashMap<>();
    private @Nullable TableItem current;
    private boolean isSchedule;

    private int lastLine;

    JointSheet(Location sheet, NumberStyle numbers, Function<String, Optional<Shape>> shapeOfType) {
        this.sheet = sheet;
        this.numbers = numbers;
        this.shapeOfType = shapeOfType;
        this.unread = new UnreadRows(sheet);
    }

    Location location() {
        return sheet;
    }

    /** The last that has content. */
    int lastLine() {
        return lastLine;
    }

    /** One for each table on the sheet. */
    List<Layout> layouts() {
        return layouts;
    }

    /** Whether it holds the details or the sections of a frame model, which have a reader of their own. */
    boolean isSchedule() {
        return isSchedule && layouts.isEmpty();
    }

    List<TableItem> items() {
        return items;
    }

    UnreadRows unread() {
        return unread;
    }

    /** Each that its rows name, at its first place. */
    Collection<Node.Scalar> annexes() {
        return annexes.values();
    }

    @Override
    public void accept(int line, List<Row.Cell> cells) {
        lastLine = line;
        Layout layout = layouts.isEmpty() ? null : layouts.get(layouts.size() - 1);
        if (Layout.isHeader(cells)) {
            if (layout == null || !layout.isRepeatedBy(cells)) {
                startTable(line, cells);
            }
        } else if (layout == null) {
            isSchedule = isSchedule || ScheduleTable.isHeader(cells);
            unread.add(line, cells);
        } else {
            add(line, cells, layout);
        }
    }

    @Override
    public void retract(InputError error) {
        faultOfLine.put(error.location().line(), error);
    }

    private void startTable(int line, List<Row.Cell> cells) {
        if (!layouts.isEmpty() && current == null) {
            throw new InputException(
                    sheet.at(line, 0), "a header has one row, with each unit beside its name, as in N [kN]");
        }
        layouts.add(new Layout(sheet, line, cells, numbers));
        byId.clear();
        columnsByType.clear();
        current = null;
    }

    private void add(int line, List<Row.Cell> cells, Layout layout) {
        String id = layout.id(cells);
        TableItem item = id.isEmpty() ? current : byId.get(id);
        if (item == null) {
            item = new TableItem(id.isEmpty() ? "(" + sheet.at(line, 0).within() + ")" : id, layout, faultOfLine);
            byId.put(item.id(), item);
            items.add(item);
        }
        item.add(line, cells);
        current = item;
        layout.annex(line, cells).ifPresent(annex -> annexes.putIfAbsent(annex.text(), annex));
        if (item.type().isEmpty()) {
            observeDoubtful(line, cells, layout);
        }
        observeNumbers(
                line,
                cells,
                columnsByType.computeIfAbsent(
                        item.type(),
                        type -> shapeOfType.apply(type).map(layout::columns).orElse(List.of())));
    }

    /** Only columns of numbers count: the bolt class 8.8 says nothing about the decimal mark. */
    private void observeNumbers(int line, List<Row.Cell> cells, List<Column> columns) {
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            if (!cells.get(i).isEmpty()
                    && columns.get(i) instanceof Column.Value value
                    && (value.field().isNumeric() || value.field().kind() == FieldSpec.Kind.MAP)) {
                numbers.observe(cells.get(i).withoutPercent(), sheet, line, i + 1, value.isAttachment());
            }
        }
    }

    /** An item may take its type from one that is not read yet. Until then, any of its cells may be meant as a number. */
    private void observeDoubtful(int line, List<Row.Cell> cells, Layout layout) {
        List<Column> known = layout.columns(Shape.of(Identity.class));
        for (int i = 0; i < Math.min(cells.size(), known.size()); i++) {
            if (known.get(i) instanceof Column.Refused
                    && NumberStyle.readings(cells.get(i).text()).size() > 1) {
                numbers.observe(cells.get(i), sheet, line, i + 1);
            }
        }
    }
}
