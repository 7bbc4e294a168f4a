package org.jointcheck.input.forces;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.LeftOut;
import org.jointcheck.input.Location;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Station;
import org.jspecify.annotations.Nullable;

/** The forces of a member at one of its nodes, under each of a model's loads. They are packed, as there are millions. */
public final class NodeForces {
    private static final int COUNT = Force.ALL.size();

    private final double[] values;
    private final Location[] tables;
    private final int[] lines;
    private final int[] firstRowOfLoad;
    private final double offset;
    private final @Nullable LeftOut leftOut;

    /** {@code firstRowOfLoad} counts the rows that the loads before each are made of, and ends with that of all. */
    NodeForces(List<Section> sections, int[] firstRowOfLoad, double offset, @Nullable LeftOut leftOut) {
        this.values = new double[sections.size() * COUNT];
        for (int i = 0; i < values.length; i++) {
            values[i] = sections.get(i / COUNT).forces().get(Force.ALL.get(i % COUNT));
        }
        List<Station> rows =
                sections.stream().flatMap(section -> section.rows().stream()).toList();
        this.tables = rows.stream().map(Station::table).toArray(Location[]::new);
        this.lines = rows.stream().mapToInt(Station::line).toArray();
        this.firstRowOfLoad = firstRowOfLoad;
        this.offset = offset;
        this.leftOut = leftOut;
    }

    /** {@code load} counts from 0 among {@link ModelForces#loads}. */
    public double get(int load, Force force) {
        return values[load * COUNT + Force.ALL.indexOf(force)];
    }

    /** The rows that a load's forces come from. */
    public Stream<Location> rows(int load) {
        return IntStream.range(firstRowOfLoad[load], firstRowOfLoad[load + 1]).mapToObj(i -> tables[i].at(lines[i], 0));
    }

    public Location firstRow(int load) {
        return tables[firstRowOfLoad[load]].at(lines[firstRowOfLoad[load]], 0);
    }

    /** In m: how far from the node the forces were taken. */
    public double offset() {
        return offset;
    }

    /** Empty if no load was left out. */
    public Optional<LeftOut> leftOut() {
        return Optional.ofNullable(leftOut);
    }
}
