package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.Location;

/** Words the rows that the forces of a load come from. */
public final class Origin {
    /** A run of this many rows is named by its first and its last. */
    private static final int LONG_RUN = 5;

    private Origin() {}

    /** Such as {@code forces.csv, rows 2, 6, 40}. */
    public static String of(Stream<Location> rows) {
        Map<Location, NavigableSet<Integer>> lines = new LinkedHashMap<>();
        rows.forEach(row ->
                lines.computeIfAbsent(row.at(0, 0), unused -> new TreeSet<>()).add(row.line()));
        return lines.entrySet().stream()
                .map(table ->
                        table.getKey() + (table.getValue().size() == 1 ? ", row " : ", rows ") + list(table.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String list(NavigableSet<Integer> lines) {
        List<String> parts = new ArrayList<>();
        for (int first : lines) {
            if (!lines.contains(first - 1)) {
                int[] run = IntStream.iterate(first, lines::contains, line -> line + 1)
                        .toArray();
                if (run.length >= LONG_RUN) {
                    parts.add(first + " to " + run[run.length - 1]);
                } else {
                    Arrays.stream(run).forEach(line -> parts.add(Integer.toString(line)));
                }
            }
        }
        return String.join(", ", parts);
    }
}
