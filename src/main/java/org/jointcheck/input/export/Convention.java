package org.jointcheck.input.export;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Force;

/** Which column of a program gives each neutral {@link Force}, and with which sign. */
final class Convention {
    static final Convention NEUTRAL = of("N", "Vy", "Vz", "Mx", "My", "Mz");

    private record Source(List<String> names, int sign) {}

    private final Map<Force, Source> sources = new EnumMap<>(Force.class);

    private Convention() {}

    /** The columns of N, Vy, Vz, Mx, My and Mz. A minus reverses the sign, and a bar separates spellings. */
    static Convention of(String... columns) {
        Convention convention = new Convention();
        Iterator<Force> forces = Force.ALL.iterator();
        for (String column : columns) {
            boolean reversed = column.startsWith("-");
            List<String> names = List.of(column.substring(reversed ? 1 : 0).split("\\|", -1));
            convention.sources.put(forces.next(), new Source(names, reversed ? -1 : 1));
        }
        return convention;
    }

    /** Every spelling of every force. */
    Stream<String> names() {
        return sources.values().stream().flatMap(source -> source.names().stream());
    }

    boolean hasForceIn(Header header) {
        return names().anyMatch(header::hasAny);
    }

    /** {@link Header#NONE} if the header lacks it. */
    int column(Force force, Header header) {
        int[] found = source(force).names().stream()
                .mapToInt(header::column)
                .filter(column -> column != Header.NONE)
                .toArray();
        if (found.length > 1) {
            throw header.fault(found[1], "this quantity has two columns");
        }
        return found.length == 0 ? Header.NONE : found[0];
    }

    int sign(Force force) {
        return source(force).sign();
    }

    private Source source(Force force) {
        return Objects.requireNonNull(sources.get(force));
    }
}
