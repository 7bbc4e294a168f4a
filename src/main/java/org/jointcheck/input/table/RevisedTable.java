package org.jointcheck.input.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Writes edited items back into their joint table, with its own columns, units, notes and sheets kept. */
public final class RevisedTable {
    private final Function<String, Optional<Shape>> shapeOfType;
    private final @Nullable DecimalMark decimalMark;

    /** The arguments are those of {@link JointTable#read}. */
    public RevisedTable(Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        this.shapeOfType = shapeOfType;
        this.decimalMark = decimalMark;
    }

    /**
     * The file with these items, this project and this annex.
     *
     * @param origins for each edited item, the index of the one in the file that it was; -1 for a new one
     * @throws InputException if the file would not read back as just these items
     */
    public byte[] of(Survey original, Document edited, List<Integer> origins) {
        List<FlatItem> wanted = FlatItem.of(edited.items(), shapeOfType);
        Survey withItems = changed(original, table -> ItemEdits.of(table, flat(table), wanted, origins));
        Survey whole = changed(
                withItems, table -> ProjectEdits.of(table, edited, original.format() == Survey.Format.WORKBOOK));
        verify(
                flat(new JointTable(whole, shapeOfType, decimalMark)),
                wanted,
                original.source().location());
        return whole.source().bytes();
    }

    private List<FlatItem> flat(JointTable table) {
        return FlatItem.of(List.copyOf(table.items()), shapeOfType);
    }

    private Survey changed(Survey file, Function<JointTable, TableEdits> change) {
        JointTable table = new JointTable(file, shapeOfType, decimalMark);
        byte[] bytes = change.apply(table)
                .appliedTo(file, Layout::isHeader, table.numbers().mark().orElse(null));
        return Survey.of(InputSource.of(file.source().name(), bytes));
    }

    /** A table can hold less than JSON can. What is handed out must be what was checked. */
    private static void verify(List<FlatItem> read, List<FlatItem> wanted, Location file) {
        Map<String, Deque<FlatItem>> byId =
                read.stream().collect(Collectors.groupingBy(FlatItem::id, Collectors.toCollection(ArrayDeque::new)));
        for (FlatItem item : wanted) {
            FlatItem back = byId.getOrDefault(item.id(), new ArrayDeque<>()).poll();
            if (back == null) {
                throw refusal(file, "the item " + Scalars.quote(item.id()) + " under this id");
            } else if (item.faults().isEmpty() && !back.faults().isEmpty()) {
                throw refusal(file, item.id() + " (" + back.faults().get(0) + ")");
            }
            Optional<String> field = item.differenceFrom(back);
            if (field.isPresent()) {
                throw refusal(file, field.get() + " of " + item.id());
            }
        }
        if (read.size() != wanted.size()) {
            throw refusal(file, "just these items");
        }
    }

    private static InputException refusal(Location file, String what) {
        return new InputException(file, "cannot hold " + what + "; correct that, or keep the edits as JSON");
    }
}
