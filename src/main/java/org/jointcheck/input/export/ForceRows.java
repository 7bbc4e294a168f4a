package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;

/**
 * Collects the rows of a file's force tables as they stream by. Of a member that nobody asks for, only the name is kept.
 * Numbers stay text until the file ends, since only then are its units and its decimal mark known.
 */
final class ForceRows {
    private record Kept(ForceColumns columns, String node, String load, double order, int sign, Row row) {}

    private final NumberStyle numbers;
    private final Function<String, Wanted> wanted;
    private final InnerStations innerStations = new InnerStations();
    private final Set<ForceColumns> tables = new LinkedHashSet<>();
    private final Map<String, List<Kept>> members = new HashMap<>();
    private final Map<String, Loading> loadings = new LinkedHashMap<>();

    /** {@code wanted} gets a member's {@linkplain Names#key key}. */
    ForceRows(NumberStyle numbers, Function<String, Wanted> wanted) {
        this.numbers = numbers;
        this.wanted = wanted;
    }

    void add(ForceColumns columns, TableRow row, RowKey key) {
        if (key.member().isEmpty() || key.loading().name().isEmpty()) {
            throw row.fault("this row does not name its member and its load combination"
                    + (Header.isAllText(row.cells()) ? ", and is no row of known units either" : ""));
        }
        tables.add(columns);
        columns.observe(row, numbers);
        Loading loading = note(row, Envelopes.isMarkedIn(row) ? key.loading().asEnvelope() : key.loading());
        String member = Names.key(key.member());
        List<Kept> kept = members.computeIfAbsent(member, unused -> new ArrayList<>());
        if (key.loading().role() != Loading.Role.MODE && isWanted(columns, member, row)) {
            kept.add(new Kept(
                    columns, Names.key(key.node()), loading.name(), key.order(), key.sign(), columns.pack(row)));
        }
    }

    private boolean isWanted(ForceColumns columns, String member, TableRow row) {
        return switch (wanted.apply(member)) {
            case NONE -> false;
            case ENDS -> !innerStations.isInner(columns, member, row);
            case ALL -> true;
        };
    }

    /** Adds what a row says of a loading to what is known of it. */
    Loading note(TableRow row, Loading loading) {
        Loading known = loadings.get(loading.name());
        if (known != null
                && known.role() != Loading.Role.MODE
                && loading.role() != Loading.Role.MODE
                && known.role().isLoadCase() != loading.role().isLoadCase()) {
            throw row.fault(loading.name() + " names both a load case and a combination; rename one of them");
        }
        return loadings.merge(loading.name(), loading, Loading::and);
    }

    boolean hasRowsOf(String load) {
        Loading known = loadings.get(load);
        return known != null && known.hasRows();
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    Set<ForceColumns> tables() {
        return tables;
    }

    /** The {@linkplain Names#key keys} of the members that have rows. */
    Set<String> members() {
        return members.keySet();
    }

    List<Loading> loadings() {
        return loadings.values().stream()
                .map(loading -> Envelopes.isNamedSo(loading) ? loading.asEnvelope() : loading)
                .toList();
    }

    Map<String, List<Station>> stations(Units units) {
        return stations(units, UnaryOperator.identity());
    }

    /** Reads the rows that were kept, and lets go of their text: call it once. */
    Map<String, List<Station>> stations(Units units, UnaryOperator<SectionForces> toNeutralAxes) {
        Map<ForceColumns, ForceColumns.Scale> scales = new HashMap<>();
        tables.forEach(table -> scales.put(table, table.scale(units, numbers)));
        Map<String, List<Station>> stations = new HashMap<>();
        members.replaceAll((member, rows) -> {
            stations.put(
                    member,
                    rows.stream()
                            .map(row -> station(row, Objects.requireNonNull(scales.get(row.columns())), toNeutralAxes))
                            .toList());
            return List.of();
        });
        return stations;
    }

    private static Station station(Kept kept, ForceColumns.Scale scale, UnaryOperator<SectionForces> toNeutralAxes) {
        Header header = kept.columns().header();
        TableRow row = new TableRow(header, kept.row().line(), kept.row().cells());
        double position = scale.position(row, !kept.node().isEmpty());
        SectionForces forces = SectionForces.NONE;
        InputError fault = null;
        try {
            forces = toNeutralAxes.apply(scale.forces(row, kept.sign()));
        } catch (InputException e) {
            fault = e.errors().get(0);
        }
        return new Station(kept.load(), kept.node(), position, kept.order(), header.table(), row.line(), forces, fault);
    }
}
