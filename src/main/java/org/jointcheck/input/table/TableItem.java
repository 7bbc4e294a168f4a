package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jspecify.annotations.Nullable;

/** The rows of a joint table that share an id. They stay packed until the item is checked. */
final class TableItem implements InputItem {
    private static final Column.Refused BEYOND =
            new Column.Refused("", "this cell lies beyond the last header; is there a stray delimiter in the row?");

    private final String id;
    private final Layout layout;
    private final Map<Integer, InputError> faultOfLine;
    private final List<Row> rows = new ArrayList<>();
    private String type = "";
    private String code = "";
    private Node.@Nullable Scalar like;

    /** {@code faultOfLine} is of the whole sheet, and is complete only once that is read. */
    TableItem(String id, Layout layout, Map<Integer, InputError> faultOfLine) {
        this.faultOfLine = faultOfLine;
        this.id = id;
        this.layout = layout;
    }

    void add(int line, List<Row.Cell> cells) {
        rows.add(new Row(line, cells));
        type = type.isEmpty() ? layout.type(cells) : type;
        code = code.isEmpty() ? layout.code(cells) : code;
        like = like == null ? layout.like(line, cells).orElse(null) : like;
    }

    Layout layout() {
        return layout;
    }

    List<Row> rows() {
        return rows;
    }

    @Override
    public Optional<Node.Scalar> like() {
        return Optional.ofNullable(like);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public Location location() {
        return layout.at(rows.get(0).line(), 0);
    }

    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        List<Column> columns = layout.columns(shape);
        TreeBuilder item = new TreeBuilder(location(), remarks);
        List<Node> loads = new ArrayList<>(rows.size());
        List<Row.Cell> first = rows.get(0).cells();
        for (Row row : rows) {
            InputError fault = faultOfLine.get(row.line());
            if (fault != null) {
                remarks.invalid(fault.location(), fault.field(), fault.message());
            }
            TreeBuilder load = new TreeBuilder(layout.at(row.line(), 0), remarks);
            List<Row.Cell> cells = row.cells();
            for (int i = 0; i < cells.size(); i++) {
                Row.Cell cell = cells.get(i);
                if (cell.isEmpty()) {
                    continue;
                }
                Column column = i < columns.size() ? columns.get(i) : BEYOND;
                boolean repeats = row.line() != rows.get(0).line() && i < first.size() && cell.equals(first.get(i));
                if (repeats && column instanceof Column.Value value && !value.ofLoad()) {
                    continue;
                }
                Location place = layout.at(row.line(), i + 1);
                if (column instanceof Column.Value value) {
                    (value.ofLoad() ? load : item)
                            .put(
                                    value.path(),
                                    new Node.Scalar(text(cell, value, place, loads.size() + 1, remarks), place));
                } else if (column instanceof Column.Note note) {
                    remarks.note(note.name(), cell.text());
                } else if (column instanceof Column.Refused refused) {
                    remarks.invalid(place, refused.name(), refused.why());
                }
            }
            if (!load.isEmpty()) {
                loads.add(load.build());
            }
        }
        if (!loads.isEmpty()) {
            item.put(List.of(Shape.LOADS), new Node.Sequence(loads, loads.get(0).location()));
        }
        return item.build();
    }

    private String text(Row.Cell cell, Column.Value column, Location place, int load, Remarks remarks) {
        NumberStyle numbers = layout.numbers();
        if (column.field().kind() == FieldSpec.Kind.MAP) {
            return numbers.plain(cell, column.unit())
                    .filter(number -> !cell.isPercentage())
                    .orElseGet(cell::shown);
        }
        boolean numeric = column.field().isNumeric();
        Optional<String> text = numeric ? numbers.plain(cell, column.unit()) : word(cell, column, place);
        if (text.isEmpty()) {
            remarks.invalid(
                    place,
                    (column.ofLoad() ? Shape.LOADS + "." + load + "." : "") + column.name(),
                    numeric ? numbers.refusal(cell, column.unit()) : cell.notAName());
        }
        return text.orElseGet(cell::shown);
    }

    /** A text file cannot mark a date as one, so there its spelling tells. */
    private static Optional<String> word(Row.Cell cell, Column.Value column, Location place) {
        boolean isDate = place.sheet().isEmpty() && WrittenDate.is(cell.text()) && column.isName();
        return cell.isUnusable() || isDate ? Optional.empty() : Optional.of(cell.text());
    }
}
