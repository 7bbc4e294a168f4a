package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jointcheck.report.Voice;

/** Ruled rows under a header, which is repeated on each page. */
final class Table<T> {
    /** The width of the one column that takes what the others leave. */
    static final double REST = 0;

    private record Column<T>(Function<Voice, Text> title, double width, Function<T, Content> cell) {}

    private final List<Column<T>> columns = new ArrayList<>();

    Table<T> column(String title, double width, Function<T, Content> cell) {
        return titled(voice -> Text.of(voice.say(title), Style.NOTE.bold()), width, cell);
    }

    Table<T> column(Text title, double width, Function<T, Content> cell) {
        return titled(voice -> title, width, cell);
    }

    private Table<T> titled(Function<Voice, Text> title, double width, Function<T, Content> cell) {
        columns.add(new Column<>(title, width, cell));
        return this;
    }

    /** A column that is set flush right. */
    Table<T> figures(String title, double width, Function<T, Text> cell) {
        return titled(
                voice -> Text.of(voice.say(title), Style.NOTE.bold()).right(),
                width,
                entry -> cell.apply(entry).right());
    }

    void addTo(Flow flow, List<T> entries) {
        addTo(flow, entries, (entry, row) -> row);
    }

    /** {@code finish} may tint or link the row of an entry. */
    void addTo(Flow flow, List<T> entries, BiFunction<T, Row, Row> finish) {
        double rest = Flow.WIDTH - columns.stream().mapToDouble(Column::width).sum();
        List<Double> widths = columns.stream()
                .map(column -> column.width() == REST ? rest : column.width())
                .toList();
        flow.startTable(Row.of(
                        widths,
                        columns.stream()
                                .map(column -> column.title().apply(flow.voice()))
                                .toList())
                .tinted(Style.SHADE)
                .withRule());
        for (T entry : entries) {
            List<Content> cells =
                    columns.stream().map(column -> column.cell().apply(entry)).toList();
            flow.add(finish.apply(entry, Row.of(widths, cells).withRule()));
        }
        flow.endTable();
    }
}
