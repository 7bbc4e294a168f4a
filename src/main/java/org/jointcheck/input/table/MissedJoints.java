package org.jointcheck.input.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;

/** Looks for joints and loads in what the reader of a joint table has passed over. */
final class MissedJoints {
    /** Fewer names in common with a header are chance. */
    private static final int FEWEST_NAMES = 3;

    private final Collection<Layout> layouts;
    private final Function<String, Optional<Shape>> shapeOfType;
    private final Map<String, String> typeOfId;

    /** The layouts and items are those that were read. */
    MissedJoints(Collection<Layout> layouts, List<TableItem> items, Function<String, Optional<Shape>> shapeOfType) {
        this.layouts = layouts;
        this.shapeOfType = shapeOfType;
        this.typeOfId = items.stream().collect(Collectors.toMap(TableItem::id, TableItem::type, (one, twin) -> one));
    }

    /** Sorting a table moves its header down among its rows. */
    Optional<InputError> aboveHeader(UnreadRows above, Layout layout) {
        return above.misplacedRow(
                        cells -> shapeOfType.apply(layout.type(cells)).isPresent() || fits(cells, layout),
                        "an item or a load")
                .or(() -> unitAbove(above, layout));
    }

    Optional<InputError> onSheet(UnreadRows sheet) {
        List<Shape> named = sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(Row.Cell::text)
                .distinct()
                .flatMap(text -> shapeOfType.apply(text).stream())
                .toList();
        return sheet.missedTable(
                cells -> layouts.stream().anyMatch(layout -> resembles(cells, layout))
                        || named.stream().anyMatch(shape -> headsColumnsOf(cells, shape)),
                cells -> layouts.stream().anyMatch(layout -> fits(cells, layout)),
                Layout.KEY_COLUMNS);
    }

    /** It has most of a header's names; or, like a list of further loads, a key column and little else that is new. */
    private static boolean resembles(List<Row.Cell> cells, Layout layout) {
        Set<String> names = UnreadRows.names(cells);
        return UnreadRows.resembles(cells, layout.names())
                || (Layout.KEY_COLUMNS.stream().anyMatch(names::contains)
                        && isMost(
                                names.stream().filter(layout.names()::contains).count(), names.size()));
    }

    /** A header that names a type itself is that of a force table, with its column member. */
    private boolean headsColumnsOf(List<Row.Cell> cells, Shape shape) {
        List<String> texts = cells.stream()
                .map(Row.Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.stream().noneMatch(text -> shapeOfType.apply(text).equals(Optional.of(shape)))
                && isMost(
                        texts.stream()
                                .filter(text -> Column.of(Heading.of(text), shape) instanceof Column.Value)
                                .count(),
                        texts.size());
    }

    private static boolean isMost(long some, int all) {
        return some >= FEWEST_NAMES && 2 * some > all;
    }

    /** It names a type or a known item where the layout does, and has numbers where that has them. */
    private boolean fits(List<Row.Cell> cells, Layout layout) {
        String type = layout.type(cells).isEmpty() ? typeOfId.getOrDefault(layout.id(cells), "") : layout.type(cells);
        List<Column> columns = shapeOfType.apply(type).map(layout::columns).orElse(List.of());
        List<Row.Cell> numeric = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i) instanceof Column.Value value
                        && value.field().isNumeric())
                .mapToObj(i -> Row.cell(cells, i))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * numeric.stream().filter(NumberStyle::isNumber).count() > numeric.size();
    }

    /** Units count only in the header, so another one right above it would be lost. */
    private Optional<InputError> unitAbove(UnreadRows above, Layout layout) {
        if (above.rows().isEmpty()) {
            return Optional.empty();
        }
        Row row = above.rows().get(above.rows().size() - 1);
        List<Row.Cell> cells = row.cells();
        return typeOfId.values().stream()
                .distinct()
                .flatMap(type -> shapeOfType.apply(type).map(layout::columns).stream())
                .flatMap(columns -> IntStream.range(0, Math.min(cells.size(), columns.size()))
                        .filter(i -> isOtherUnit(cells.get(i).text(), columns.get(i)))
                        .boxed())
                .findFirst()
                .map(i -> new InputError(
                        layout.at(row.line(), i + 1),
                        "",
                        "the unit in " + Scalars.quote(cells.get(i).text())
                                + " stands above the header; write it in each column's own, as in N [kN]"));
    }

    /** A bare letter, such as N, is more likely a symbol. */
    private static boolean isOtherUnit(String text, Column column) {
        String unit = text.replaceFirst(".*[\\[(](.+)[])]$", "$1");
        return text.length() > 1
                && column instanceof Column.Value value
                && UnitFactors.from(unit, value.field().unit())
                        .filter(factor -> factor.compareTo(value.unit().factor()) != 0)
                        .isPresent();
    }
}
