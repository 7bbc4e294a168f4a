package org.jointcheck.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.cache.Once;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Keywords;

/** The rows of the table of rolled sections, by series and size. */
final class SectionTable {
    private static final Comparator<List<Double>> NUMBER_BY_NUMBER =
            (one, other) -> Arrays.compare(one.toArray(Double[]::new), other.toArray(Double[]::new));
    private static final Pattern FILLERS = Pattern.compile("[\\h-]");

    private final Map<String, ISection> iSections = new LinkedHashMap<>();
    private final Map<String, AngleSection> angles = new LinkedHashMap<>();
    private final Map<String, List<NamedSection>> byFoldedName = new HashMap<>();

    /** To take all names apart would delay each run, and a job of tubes needs none of them. */
    private final Supplier<Map<SectionSeries, NavigableMap<List<Double>, NamedSection>>> bySeries;

    SectionTable(List<DataTable.Row> rows) {
        List<NamedSection> sections = rows.stream().map(SectionTable::section).toList();
        sections.forEach(this::add);
        this.bySeries = Once.of(() -> bySeries(sections));
    }

    private static NamedSection section(DataTable.Row row) {
        SectionForm form = Keywords.parse(SectionForm.class, row.text("shape"))
                .filter(known -> !known.isTube())
                .orElseThrow(
                        () -> new RuleException(row.place(), "shape must be rolled-i, angle, channel or tapered-i"));
        return switch (form) {
            case ROLLED_I ->
                new NamedSection.RolledI(
                        row.key(),
                        new ISection(
                                row.number("h"), row.number("b"), row.number("tw"), row.number("tf"), row.number("r")));
            case ANGLE ->
                new NamedSection.Angle(
                        row.key(),
                        new AngleSection(row.number("h"), row.number("b"), row.number("t"), row.number("r")));
            default -> new NamedSection.Recognised(row.key(), form);
        };
    }

    private void add(NamedSection row) {
        if (row instanceof NamedSection.RolledI beam) {
            iSections.put(row.name(), beam.section());
        } else if (row instanceof NamedSection.Angle angle) {
            angles.put(row.name(), angle.section());
        }
        byFoldedName
                .computeIfAbsent(fold(row.name()), unused -> new ArrayList<>())
                .add(0, row);
    }

    private static Map<SectionSeries, NavigableMap<List<Double>, NamedSection>> bySeries(List<NamedSection> rows) {
        Map<SectionSeries, NavigableMap<List<Double>, NamedSection>> bySeries = new EnumMap<>(SectionSeries.class);
        for (NamedSection row : rows) {
            nameInSeries(row)
                    .ifPresent(name -> bySeries.computeIfAbsent(
                                    name.series().orElseThrow(), unused -> new TreeMap<>(NUMBER_BY_NUMBER))
                            .put(name.numbers(), row));
        }
        return bySeries;
    }

    /** Empty for an office's own row, whose name belongs to no series. */
    private static Optional<Designation> nameInSeries(NamedSection row) {
        return Designation.parse(row.name())
                .filter(name -> !name.numbers().isEmpty() && Wrappers.isBare(row.name()))
                .filter(name -> name.series().map(SectionSeries::form).equals(Optional.of(row.form())));
    }

    Map<String, ISection> iSections() {
        return Collections.unmodifiableMap(iSections);
    }

    Map<String, AngleSection> angles() {
        return Collections.unmodifiableMap(angles);
    }

    /** The rows of a series by the numbers in their names, the smallest first. */
    NavigableMap<List<Double>, NamedSection> rowsOf(SectionSeries series) {
        NavigableMap<List<Double>, NamedSection> rows = bySeries.get().get(series);
        return rows == null ? new TreeMap<>(NUMBER_BY_NUMBER) : Collections.unmodifiableNavigableMap(rows);
    }

    Optional<NamedSection> ownRow(String written) {
        return Stream.of(written, Wrappers.unwrap(written))
                .flatMap(name -> byFoldedName.getOrDefault(fold(name), List.of()).stream())
                .filter(row -> nameInSeries(row).isEmpty())
                .findFirst();
    }

    /** The angle of these dimensions; one that the table lacks has no root fillet. */
    NamedSection.Angle angle(double h, double b, double t) {
        return angles.entrySet().stream()
                .map(row -> new NamedSection.Angle(row.getKey(), row.getValue()))
                .filter(row -> row.section().h() == h
                        && row.section().b() == b
                        && row.section().t() == t)
                .findFirst()
                .orElseGet(() -> new NamedSection.Angle(
                        h == b ? Designation.spell("L", h, t) : Designation.spell("L", h, b, t),
                        new AngleSection(h, b, t, 0)));
    }

    private static String fold(String name) {
        return FILLERS.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
    }
}
