package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;

/** The columns of one table of joints. */
final class Layout {
    /** The columns by which its header is known. */
    static final List<String> KEY_COLUMNS = List.of("id", "type");

    private final Location sheet;
    private final int line;
    private final List<Row.Cell> header;
    private final Set<String> names;
    private final NumberStyle numbers;
    private final Map<Shape, List<Column>> columns = new ConcurrentHashMap<>();
    private final int idColumn;
    private final int typeColumn;
    private final int codeColumn;
    private final int likeColumn;
    private final int annexColumn;

    Layout(Location sheet, int line, List<Row.Cell> header, NumberStyle numbers) {
        this.sheet = sheet;
        this.line = line;
        this.header = List.copyOf(header);
        this.names = UnreadRows.names(header);
        this.numbers = numbers;
        this.idColumn = indexOf(header, "id");
        this.typeColumn = indexOf(header, "type");
        this.codeColumn = indexOf(header, "code");
        this.likeColumn = indexOf(header, Identity.LIKE);
        this.annexColumn = indexOf(header, Column.ANNEX);
    }

    static boolean isHeader(List<Row.Cell> cells) {
        return Row.hasAll(cells, KEY_COLUMNS);
    }

    private static int indexOf(List<Row.Cell> header, String name) {
        return IntStream.range(0, header.size())
                .filter(i -> Heading.of(header.get(i).text()).isNamed(name))
                .findFirst()
                .orElse(-1);
    }

    /** Letter case counts only where it tells two columns apart, as A and a. */
    boolean isRepeatedBy(List<Row.Cell> cells) {
        boolean caseCounts =
                names.size() < header.stream().filter(cell -> !cell.isEmpty()).count();
        BiPredicate<String, String> same = caseCounts ? String::equals : String::equalsIgnoreCase;
        return IntStream.range(0, Math.max(header.size(), cells.size()))
                .allMatch(i ->
                        same.test(Row.cell(header, i).text(), Row.cell(cells, i).text()));
    }

    Location at(int line, int column) {
        return sheet.at(line, column);
    }

    NumberStyle numbers() {
        return numbers;
    }

    /** Of its columns, in lower case and without their units. */
    Set<String> names() {
        return names;
    }

    String id(List<Row.Cell> row) {
        return Row.cell(row, idColumn).text();
    }

    String type(List<Row.Cell> row) {
        return Row.cell(row, typeColumn).text();
    }

    String code(List<Row.Cell> row) {
        return Row.cell(row, codeColumn).text();
    }

    Optional<Node.Scalar> like(int line, List<Row.Cell> row) {
        String id = Row.cell(row, likeColumn).text();
        return id.isEmpty() ? Optional.empty() : Optional.of(new Node.Scalar(id, at(line, likeColumn + 1)));
    }

    Optional<Node.Scalar> annex(int line, List<Row.Cell> row) {
        return Optional.of(Row.cell(row, annexColumn))
                .filter(cell -> !cell.isEmpty())
                .map(cell -> {
                    Location place = at(line, annexColumn + 1);
                    return new Node.Scalar(cell.name(place), place);
                });
    }

    /** The place of its header's row. */
    Location start() {
        return at(line, 0);
    }

    List<Row.Cell> header() {
        return header;
    }

    /** What the columns mean for a type. */
    List<Column> columns(Shape shape) {
        return columns.computeIfAbsent(shape, this::resolve);
    }

    /** The columns below one merged header are one field, so their cells must agree. */
    private List<Column> resolve(Shape shape) {
        List<Column> resolved = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Row.Cell cell : header) {
            Heading heading = Heading.of(cell.text());
            Column column = cell.isUnusable()
                    ? new Column.Refused("", "the header of this cell is " + cell.text())
                    : Column.of(heading, shape);
            boolean isTaken = column instanceof Column.Value value
                    ? !taken.add(value.ofLoad() + value.name())
                    : column instanceof Column.Annex && !taken.add(Column.ANNEX);
            boolean twice = isTaken && !cell.isMergedCopy();
            resolved.add(twice ? new Column.Refused(heading.name(), "this field has two columns") : column);
        }
        return resolved;
    }
}
