package org.jointcheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Node;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.unit.Unit;

/** An item as a joint table, with a column for every field of its type: the filled ones first. */
record StarterTable(List<StarterTable.Column> columns, int rowCount) {

    /**
     * One field.
     *
     * @param required whether no item can do without it
     * @param cells from the first row down; empty where it has no value
     */
    record Column(String name, FieldSpec field, boolean required, List<String> cells) {
        String header(Function<Unit, String> symbol) {
            return field.unit() == Unit.NONE ? name : name + " [" + symbol.apply(field.unit()) + "]";
        }

        Optional<String> cell(int row) {
            return row < cells.size() && !cells.get(row).isEmpty() ? Optional.of(cells.get(row)) : Optional.empty();
        }

        boolean isFilled() {
            return cells.stream().anyMatch(cell -> !cell.isEmpty());
        }
    }

    static StarterTable of(Shape shape, Node.Group item) {
        List<Node> loads = item.fields().get(Shape.LOADS) instanceof Node.Sequence list ? list.elements() : List.of();
        int rowCount = Math.max(1, loads.size());
        List<Column> columns = new ArrayList<>();
        for (FieldSpec field : shape.fields()) {
            if (!field.name().equals(Shape.LOADS)) {
                add(
                        field.name(),
                        field,
                        true,
                        Collections.nCopies(field.name().equals("id") ? rowCount : 1, item),
                        columns);
            }
        }
        for (FieldSpec field :
                shape.field(Shape.LOADS).map(list -> list.shape().fields()).orElse(List.of())) {
            add(shape.columnOfLoad(field.name()), field, true, loads, columns);
        }
        columns.sort(Comparator.comparing(column -> !column.isFilled()));
        return new StarterTable(List.copyOf(columns), rowCount);
    }

    /** The same item under an id that is not among those taken, which it then joins. */
    StarterTable withIdOtherThan(Set<String> taken) {
        List<Column> renamed = new ArrayList<>(columns);
        renamed.replaceAll(column -> {
            if (!column.name().equals("id")) {
                return column;
            }
            String id = column.cells().get(0);
            for (int number = 2; !taken.add(id); number++) {
                id = column.cells().get(0) + "-" + number;
            }
            return new Column(column.name(), column.field(), column.required(), Collections.nCopies(rowCount, id));
        });
        return new StarterTable(List.copyOf(renamed), rowCount);
    }

    /** With commas and decimal points. A space keeps a spreadsheet from taking a text for a formula, and is not read. */
    void writeCsv(OutputStream out) throws IOException {
        CSVPrinter csv = new CSVPrinter(
                new OutputStreamWriter(out, StandardCharsets.UTF_8),
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        csv.printRecord(columns.stream().map(column -> inert(column.header(Unit::asciiSymbol))));
        for (int row = 0; row < rowCount; row++) {
            for (Column column : columns) {
                csv.print(column.cell(row).map(StarterTable::inert).orElse(null));
            }
            csv.println();
        }
        csv.flush();
    }

    private static String inert(String cell) {
        return cell.matches("(?s)[-+=@].*") && Scalars.decimal(cell).isEmpty() ? " " + cell : cell;
    }

    /** Adds the columns of a field; {@code owners} are the objects that hold it, one for each row. */
    private static void add(
            String name, FieldSpec field, boolean ownerRequired, List<? extends Node> owners, List<Column> columns) {
        List<Node> values =
                owners.stream().map(owner -> child(owner, field.name())).toList();
        int length = values.stream()
                .mapToInt(value ->
                        value instanceof Node.Sequence list ? list.elements().size() : 0)
                .max()
                .orElse(0);
        boolean required = ownerRequired && field.required();
        if (!field.list() || (length == 0 && field.kind() != FieldSpec.Kind.GROUP)) {
            addValue(name, field, required, values, columns);
            return;
        }
        for (int i = 0; i < Math.max(1, length); i++) {
            int index = i;
            addValue(
                    name + "." + (i + 1),
                    field,
                    required && i == 0,
                    values.stream()
                            .map(value -> value instanceof Node.Sequence list
                                            && index < list.elements().size()
                                    ? list.elements().get(index)
                                    : absent(value))
                            .toList(),
                    columns);
        }
    }

    private static void addValue(
            String name, FieldSpec field, boolean required, List<Node> values, List<Column> columns) {
        switch (field.kind()) {
            case GROUP ->
                field.shape()
                        .fields()
                        .forEach(inner -> add(name + "." + inner.name(), inner, required, values, columns));
            case MAP -> {} // Its keys are the user's choice.
            default ->
                columns.add(new Column(
                        name,
                        field,
                        required,
                        values.stream()
                                .map(value -> value instanceof Node.Scalar scalar ? scalar.text() : "")
                                .toList()));
        }
    }

    private static Node child(Node owner, String name) {
        return owner.child(name).orElse(absent(owner));
    }

    private static Node absent(Node near) {
        return new Node.Scalar("", near.location());
    }
}
