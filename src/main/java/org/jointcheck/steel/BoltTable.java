package org.jointcheck.steel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.text.Keywords;

/** The tables of bolt sizes and classes. */
public final class BoltTable {
    private final List<BoltSize> sizes;
    private final List<BoltClass> classes;

    BoltTable(DataTable sizes, DataTable classes) {
        this.sizes = sizes.rows().stream().map(BoltTable::size).toList();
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

    public List<BoltSize> sizes() {
        return sizes;
    }

    public List<BoltClass> classes() {
        return classes;
    }

    public Optional<BoltSize> findSize(String name) {
        return sizes.stream()
                .filter(size -> size.name().equalsIgnoreCase(name.replace(" ", "")))
                .findFirst();
    }

    /** A spreadsheet may have written {@code 8,8}. */
    public Optional<BoltClass> findClass(String name) {
        return classes.stream()
                .filter(each -> each.name().equals(name.replace(',', '.')))
                .findFirst();
    }
}
