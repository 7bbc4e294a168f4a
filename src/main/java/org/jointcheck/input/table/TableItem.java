package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;

/** The rows of a joint table that share an id. They stay packed until the item is checked. */
final class TableItem implements InputItem {
    private static final Column.Refused BEYOND =
            new Column.Refused("", "this cell lies beyond the last header; is there a stray delimiter in the row?");

    private final String id;
    private final Layout layout;
    private final List<Row> rows = new ArrayList<>();
    private String type = "";
    private String code = "";

    TableItem(String id, Layout layout) {
        this.id = id;
        this.layout = layout;
    }

    void add(Row row, String rowType, String rowCode) {
        rows.add(row);
        type = type.isEmpty() ? rowType : type;
        code = code.isEmpty() ? rowCode : code;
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
        if (column.field().kind() == FieldSpec.Kind.MAP) {
            return layout.numbers()
                    .plain(cell)
                    .map(plain -> Heading.convert(plain, column.factor()))
                    .orElse(cell.text());
        } else if (!column.field().isNumeric()) {
            return cell.text();
        }
        Optional<BigDecimal> percent =
                cell.isPercentage() ? UnitFactors.from("%", column.field().unit()) : Optional.empty();
        Optional<String> plain = layout.numbers().plain(percent.isPresent() ? cell.withoutPercent() : cell);
        if (plain.isEmpty()) {
            remarks.invalid(
                    place,
                    (column.ofLoad() ? Shape.LOADS + "." + load + "." : "") + column.name(),
                    layout.numbers().refusal(cell));
            return cell.text();
        }
        return Heading.convert(plain.get(), percent.orElse(column.factor()));
    }
}
