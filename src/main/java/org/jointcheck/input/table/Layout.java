package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.Location;
import org.jointcheck.input.Shape;

/** The columns of one sheet of joints. */
final class Layout {
    private final Location sheet;
    private final List<Heading> headings;
    private final NumberStyle numbers;
    private final Map<Shape, List<Column>> columns = new ConcurrentHashMap<>();

    /** {@code header} is the place of the header row. */
    Layout(Location header, List<Row.Cell> cells, NumberStyle numbers) {
        this.sheet = header;
        this.headings = cells.stream().map(cell -> Heading.of(cell.text())).toList();
        this.numbers = numbers;
    }

    static boolean isHeader(List<Row.Cell> cells) {
        return Stream.of("id", "type")
                .allMatch(name -> cells.stream().anyMatch(cell -> cell.text().equalsIgnoreCase(name)));
    }

    Location at(int line, int column) {
        return sheet.at(line, column);
    }

    NumberStyle numbers() {
        return numbers;
    }

    /** The index of a column; -1 if there is none. */
    int indexOf(String name) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).isNamed(name))
                .findFirst()
                .orElse(-1);
    }

    /** What the columns mean for a type. */
    List<Column> columns(Shape shape) {
        return columns.computeIfAbsent(shape, this::resolve);
    }

    private List<Column> resolve(Shape shape) {
        List<Column> resolved = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Heading heading : headings) {
            Column column = Column.of(heading, shape);
            boolean twice = column instanceof Column.Value value && !taken.add(value.ofLoad() + value.name());
            resolved.add(twice ? new Column.Refused(heading.name(), "this field has two columns") : column);
        }
        return resolved;
    }
}
