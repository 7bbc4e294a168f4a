package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.Location;
import org.jointcheck.input.Shape;
import org.jspecify.annotations.Nullable;

/** Puts edited items into the table file that they came from. */
final class ItemEdits {
    private final JointTable source;
    private final TableEdits edits = new TableEdits();
    private final Map<Layout, OpenTable> tables = new LinkedHashMap<>();
    private final Map<Shape, OpenTable> homes = new HashMap<>();

    private ItemEdits(JointTable source) {
        this.source = source;
        for (JointSheet sheet : source.sheets()) {
            for (Layout layout : sheet.layouts()) {
                List<String> header =
                        layout.header().stream().map(Row.Cell::text).toList();
                tables.put(layout, new OpenTable(layout.start(), header, sheet.lastLine(), edits));
            }
        }
    }

    /** For each edited item, {@code origins} has the index of the one in the file that it was; any other number for a new one. */
    static TableEdits of(JointTable source, List<FlatItem> before, List<FlatItem> after, List<Integer> origins) {
        ItemEdits file = new ItemEdits(source);
        List<TableItem> items = source.items();
        Map<Integer, FlatItem> edited = new HashMap<>();
        List<FlatItem> added = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            int origin = origins.get(i);
            if (origin < 0 || origin >= items.size() || edited.putIfAbsent(origin, after.get(i)) != null) {
                added.add(after.get(i));
            }
        }
        for (int i = 0; i < items.size(); i++) {
            file.change(items.get(i), before.get(i), edited.get(i));
        }
        added.forEach(
                item -> ItemRows.add(file.homes.computeIfAbsent(item.shape(), unused -> file.newHome(item)), item));
        return file.edits;
    }

    private void change(TableItem item, FlatItem before, @Nullable FlatItem after) {
        OpenTable table = Objects.requireNonNull(tables.get(item.layout()));
        if (after == null) {
            ItemRows.remove(table, item.rows());
        } else {
            ItemRows.change(table, item.rows(), before, after);
        }
        if (source.sheets().stream().anyMatch(sheet -> lastOf(sheet).equals(Optional.of(item.layout())))) {
            homes.putIfAbsent(before.shape(), table);
        }
    }

    /** Only the last table of a sheet has room below it. */
    private static Optional<Layout> lastOf(JointSheet sheet) {
        return sheet.layouts().stream().reduce((earlier, later) -> later);
    }

    /** For an item of a type that the file lacks: the sheet of that name, else a new one; in a text file, its table. */
    private OpenTable newHome(FlatItem item) {
        String type = item.fields().getOrDefault("type", "");
        Optional<JointSheet> named = source.sheets().stream()
                .filter(sheet -> sheet.location().sheet().equalsIgnoreCase(type))
                .findFirst();
        Location file = source.sheets().get(0).location();
        if (named.isEmpty() && !file.sheet().isEmpty() && type.matches("[\\w-]{1,31}")) {
            return new OpenTable(new Location(file.file(), type, 1, 0), List.of(), 1, edits);
        }
        return Stream.concat(named.stream(), source.sheets().stream())
                .flatMap(sheet -> lastOf(sheet).stream())
                .map(tables::get)
                .findFirst()
                .orElseThrow();
    }
}
