package org.jointcheck.input.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the rows of one item say what it has become, and touches no cell that says so already. */
final class ItemRows {
    private final OpenTable table;
    private final List<Row> rows;
    private final FlatItem before;
    private final FlatItem after;

    /** Whether cells that contradicted each other are to be made to agree. */
    private final boolean isConfirmed;

    private ItemRows(OpenTable table, List<Row> rows, FlatItem before, FlatItem after) {
        this.table = table;
        this.rows = rows;
        this.before = before;
        this.after = after;
        this.isConfirmed = !before.faults().isEmpty() && after.faults().isEmpty();
    }

    static void change(OpenTable table, List<Row> rows, FlatItem before, FlatItem after) {
        ItemRows item = new ItemRows(table, rows, before, after);
        item.paths(before.fields(), after.fields()).forEach(item::field);
        item.loads();
        FlatItem.differing(before.notes(), after.notes()).forEach(item::note);
    }

    static void add(OpenTable table, FlatItem item) {
        FlatItem nothing = new FlatItem(item.shape(), Map.of(), List.of(), Map.of(), List.of());
        change(table, List.of(new Row(table.addRow(), List.of())), nothing, item);
    }

    static void remove(OpenTable table, List<Row> rows) {
        rows.forEach(row ->
                clear(table, row, IntStream.range(0, row.cells().size()).boxed().toList()));
    }

    private static void clear(OpenTable table, Row row, List<Integer> columns) {
        List<Row.Cell> cells = row.cells();
        columns.stream()
                .filter(column -> !Row.cell(cells, column).isEmpty())
                .forEach(column -> table.put(row.line(), column, ""));
    }

    private Stream<String> paths(Map<String, String> old, Map<String, String> now) {
        return isConfirmed
                ? Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct()
                : FlatItem.differing(old, now);
    }

    /** It goes into the first row, and into each that repeats it. */
    private void field(String path) {
        List<Integer> columns = table.columnsOf(path, false, before.shape());
        for (Row row : rows) {
            boolean hasIt = columns.stream()
                    .anyMatch(column -> !Row.cell(row.cells(), column).isEmpty());
            if (hasIt || row.line() == rows.get(0).line()) {
                put(row, path, false, after.fields().get(path));
            }
        }
    }

    private void put(Row row, String path, boolean ofLoad, @Nullable String value) {
        clear(table, row, table.columnsOf(path, ofLoad, before.shape()));
        if (value != null) {
            table.put(row.line(), path, ofLoad, after.shape(), value);
        }
    }

    /** A load stays in its row, beside its notes, when one above it is removed. */
    private void loads() {
        List<Row> loaded = rows.stream().filter(this::hasLoad).toList();
        Deque<Map<String, String>> wanted = new ArrayDeque<>(after.loads());
        for (int i = 0; i < loaded.size(); i++) {
            Map<String, String> old = before.loads().get(i);
            boolean isGone = wanted.isEmpty() || (loaded.size() - i > wanted.size() && !isSameLoad(old, wanted.peek()));
            load(loaded.get(i), old, isGone ? Map.of() : wanted.remove());
        }
        if (loaded.isEmpty() && !wanted.isEmpty()) {
            load(rows.get(0), Map.of(), wanted.remove());
        }
        for (Map<String, String> load : wanted) {
            Row row = new Row(table.addRow(), List.of());
            table.put(row.line(), "id", false, after.shape(), after.id());
            load(row, Map.of(), load);
        }
    }

    private boolean hasLoad(Row row) {
        List<Row.Cell> cells = row.cells();
        return before.loads().stream()
                .flatMap(load -> load.keySet().stream())
                .distinct()
                .flatMap(path -> table.columnsOf(path, true, before.shape()).stream())
                .anyMatch(column -> !Row.cell(cells, column).isEmpty());
    }

    private static boolean isSameLoad(Map<String, String> one, Map<String, String> other) {
        return one.containsKey("name")
                ? FlatItem.same(one.get("name"), other.get("name"))
                : FlatItem.differing(one, other).findAny().isEmpty();
    }

    private void load(Row row, Map<String, String> old, Map<String, String> now) {
        paths(old, now).forEach(path -> put(row, path, true, now.get(path)));
    }

    private void note(String name) {
        int column = table.columnNamed(name);
        rows.forEach(row -> clear(table, row, List.of(column)));
        table.put(rows.get(0).line(), column, after.notes().getOrDefault(name, ""));
    }
}
