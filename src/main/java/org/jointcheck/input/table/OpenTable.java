package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.unit.Unit;

/** One table of joints while it is edited: it finds the cell of a field, and adds columns and rows where it must. */
final class OpenTable {
    /** As many as a spreadsheet keeps. */
    private static final MathContext DIGITS = new MathContext(15);

    private final Location start;
    private final List<String> header;
    private final TableEdits edits;
    private final Map<Shape, List<Column>> columns = new HashMap<>();
    private int lastLine;

    /** {@code start} is the row of its header. */
    OpenTable(Location start, List<String> header, int lastLine, TableEdits edits) {
        this.start = start;
        this.header = new ArrayList<>(header);
        this.lastLine = lastLine;
        this.edits = edits;
    }

    int addRow() {
        return ++lastLine;
    }

    /** The columns of a field, from 0; a merged header has several. */
    List<Integer> columnsOf(String path, boolean ofLoad, Shape shape) {
        List<Column> all = columns(shape);
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i) instanceof Column.Value value
                        && value.ofLoad() == ofLoad
                        && value.name().equals(path))
                .boxed()
                .toList();
    }

    /** Writes a value in the unit of its column. What is no field of the shape is left out. */
    void put(int line, String path, boolean ofLoad, Shape shape, String text) {
        if (columnsOf(path, ofLoad, shape).isEmpty()) {
            headerFor(path, ofLoad, shape).ifPresent(this::addColumn);
        }
        for (int index : columnsOf(path, ofLoad, shape)) {
            Column.Value column = (Column.Value) columns(shape).get(index);
            if (column.field().isNumeric() && Scalars.decimal(text).isPresent()) {
                edits.put(
                        start.at(line, index + 1),
                        new BigDecimal(text).divide(column.unit().factor(), DIGITS));
            } else {
                edits.put(start.at(line, index + 1), text);
            }
        }
    }

    /** The column with just this header, from 0; it is added if need be. */
    int columnNamed(String name) {
        if (!header.contains(name)) {
            addColumn(name);
        }
        return header.indexOf(name);
    }

    void put(int line, int column, String text) {
        edits.put(start.at(line, column + 1), text);
    }

    private List<Column> columns(Shape shape) {
        return columns.computeIfAbsent(
                shape,
                unused -> header.stream()
                        .map(text -> Column.of(Heading.of(text), shape))
                        .toList());
    }

    private void addColumn(String text) {
        header.add(text);
        columns.clear();
        edits.put(start.at(start.line(), header.size()), text);
    }

    private static Optional<String> headerFor(String path, boolean ofLoad, Shape shape) {
        String name = ofLoad ? shape.columnOfLoad(path) : path;
        return Column.of(Heading.of(name), shape) instanceof Column.Value column
                ? Optional.of(
                        column.field().unit() == Unit.NONE
                                ? name
                                : name + " [" + column.field().unit().asciiSymbol() + "]")
                : Optional.empty();
    }
}
