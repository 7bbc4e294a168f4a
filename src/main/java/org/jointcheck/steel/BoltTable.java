package org.jointcheck.steel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.text.Keywords;

/** The tables of bolt sizes and classes. */
public final class BoltTable {
    /** The diameters of a fitted bolt's shank and of its usual hole. */
    public record Fitted(double shank, double hole) {}

    private final List<BoltSize> sizes;
    private final Set<String> unusualSizes;
    private final List<BoltClass> classes;
    private final Map<String, Fitted> fitted;

    BoltTable(DataTable sizes, DataTable classes, DataTable fitted) {
        this.fitted = fitted.rows().stream()
                .collect(Collectors.toUnmodifiableMap(
                        DataTable.Row::key, row -> new Fitted(row.number("shank"), row.number("hole"))));
        this.sizes = sizes.rows().stream()
                .map(BoltTable::size)
                .sorted(Comparator.comparingDouble(BoltSize::d))
                .toList();
        this.unusualSizes = sizes.rows().stream()
                .filter(row ->
                        row.optional("usual").filter("no"::equalsIgnoreCase).isPresent())
                .map(DataTable.Row::key)
                .collect(Collectors.toUnmodifiableSet());
        this.classes = classes.rows().stream()
                .map(row -> new BoltClass(row.key(), row.number("fub"), row.number("alphaThread")))
                .toList();
    }

    private static BoltSize size(DataTable.Row row) {
        Map<Hole, Double> clearances = Arrays.stream(Hole.values())
                .collect(Collectors.toUnmodifiableMap(hole -> hole, hole -> row.number(Keywords.of(hole))));
        return new BoltSize(
                row.key(), row.number("d"), row.number("As"), row.number("dw"), row.number("Ladd"), clearances);
    }

    /** The smallest first. */
    public List<BoltSize> sizes() {
        return sizes;
    }

    /** Whether a size is usually at hand, and so may be proposed. */
    public boolean isUsual(BoltSize size) {
        return !unusualSizes.contains(size.name());
    }

    public List<BoltClass> classes() {
        return classes;
    }

    public Optional<BoltSize> findSize(String name) {
        return sizes.stream()
                .filter(size -> size.name().equalsIgnoreCase(name.replace(" ", "")))
                .findFirst();
    }

    public Optional<Fitted> findFitted(BoltSize size) {
        return Optional.ofNullable(fitted.get(size.name()));
    }

    /** A spreadsheet may have written {@code 8,8}. */
    public Optional<BoltClass> findClass(String name) {
        return classes.stream()
                .filter(each -> each.name().equals(name.replace(',', '.')))
                .findFirst();
    }
}
