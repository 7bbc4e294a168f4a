package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.RowSink;

/**
 * The tables that describe a model, by name. They are kept until the file ends, since they come in any order and refer to
 * each other.
 */
final class ModelTables {
    private final Map<String, List<TableRow>> tables = new HashMap<>();

    /** Keeps the rows under a header. */
    RowSink open(String name, Header header) {
        List<TableRow> rows = tables.computeIfAbsent(Header.key(name), unused -> new ArrayList<>());
        return (line, cells) -> rows.add(new TableRow(header, line, List.copyOf(cells)));
    }

    boolean has(String... names) {
        return Arrays.stream(names).map(Header::key).anyMatch(tables::containsKey);
    }

    /** The rows of all these tables. */
    Stream<TableRow> rows(String... names) {
        return Arrays.stream(names).flatMap(name -> tables.getOrDefault(Header.key(name), List.of()).stream());
    }

    /** The same, each under a key; rows without one are left out. */
    Map<String, TableRow> by(Function<TableRow, String> key, String... names) {
        Map<String, TableRow> rows = new LinkedHashMap<>();
        rows(names).forEach(row -> rows.putIfAbsent(key.apply(row), row));
        rows.remove("");
        return rows;
    }

    /** The points of the rows that have one, each under its key. */
    Map<String, Vector> points(
            Function<TableRow, String> key, Function<TableRow, Optional<Vector>> point, String... names) {
        Map<String, Vector> points = new HashMap<>();
        by(key, names).forEach((name, row) -> point.apply(row).ifPresent(known -> points.put(name, known)));
        return points;
    }
}
