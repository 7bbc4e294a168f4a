package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.LeftOut;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Station;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out, for one item, whether the loads that were left out could govern it. */
final class LeftOutLoads {
    /** How far an envelope may reach beyond the design loads, for rounding: a share of the force, and kN or kNm. */
    private static final double SHARE = 0.01;

    private static final double MARGIN = 0.1;

    private static final int MOST_NAMED = 8;

    private record Key(String path, Force force) {}

    private final Map<Omission, List<String>> leftOut;
    private final List<String> idlePatterns;
    private final Map<Key, DoubleSummaryStatistics> ranges = new HashMap<>();

    LeftOutLoads(Map<Omission, List<String>> leftOut, List<String> idlePatterns) {
        this.leftOut = leftOut;
        this.idlePatterns = idlePatterns;
    }

    /** Takes note of a design load's forces in the member at a path. */
    void noteDesignForces(String path, List<Section> sections) {
        for (Section section : sections) {
            Force.ALL.stream()
                    .filter(section.forces()::has)
                    .forEach(force -> ranges.computeIfAbsent(
                                    new Key(path, force), unused -> new DoubleSummaryStatistics())
                            .accept(section.get(force)));
        }
    }

    /** Empty if nothing was left out. */
    Optional<LeftOut> at(Map<String, Place> places) {
        List<String> open = new ArrayList<>();
        List<String> harmless = new ArrayList<>();
        idlePatterns.forEach(pattern -> open.add("--loads " + Scalars.quote(pattern) + " matches no load."));
        leftOut.forEach((why, loads) -> {
            switch (why) {
                case NO_RESULTS -> open.add(sentence(loads, why.explanation()));
                case ENVELOPE, NONLINEAR_CASE -> {
                    Map<String, String> excesses = new LinkedHashMap<>();
                    loads.forEach(load -> excess(load, places).ifPresent(how -> excesses.put(load, how)));
                    List<String> within = loads.stream()
                            .filter(load -> !excesses.containsKey(load))
                            .toList();
                    excesses.values().stream()
                            .findFirst()
                            .ifPresent(how -> open.add(
                                    sentence(excesses.keySet(), why.explanation() + ", and may govern: " + how)));
                    if (!within.isEmpty()) {
                        harmless.add(sentence(within, why.explanation() + "; it stays within the design loads"));
                    }
                }
                default -> harmless.add(sentence(loads, why.explanation()));
            }
        });
        String text = Stream.concat(open.stream(), harmless.stream()).collect(Collectors.joining(" "));
        return text.isEmpty() ? Optional.empty() : Optional.of(new LeftOut(text, !open.isEmpty()));
    }

    private static String sentence(Collection<String> loads, String why) {
        return Counts.first(loads, MOST_NAMED) + ": " + why + ".";
    }

    /** How a loading reaches beyond the design loads; empty if it does not. */
    private Optional<String> excess(String load, Map<String, Place> places) {
        return places.entrySet().stream()
                .flatMap(place -> excess(load, place.getKey(), place.getValue()).stream())
                .findFirst();
    }

    private Optional<String> excess(String load, String path, Place place) {
        List<Station> rows = place.rows(load);
        NamedMember member = place.member().named();
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.fault() != null)) {
            return Optional.of(load + " has no forces of " + member + " here to compare with the design loads");
        }
        return rows.stream()
                .flatMap(row -> Force.ALL.stream()
                        .filter(force -> row.forces().has(force)
                                && !isWithin(row.forces().get(force), ranges.get(new Key(path, force))))
                        .map(force -> load + " reaches " + force.symbol() + " = "
                                + Numbers.brief(row.forces().get(force)) + (force.isMoment() ? " kNm" : " kN") + " in "
                                + member + ", outside the range of the design loads"))
                .findFirst();
    }

    private static boolean isWithin(double value, @Nullable DoubleSummaryStatistics range) {
        return range != null
                && value >= range.getMin() - SHARE * Math.abs(range.getMin()) - MARGIN
                && value <= range.getMax() + SHARE * Math.abs(range.getMax()) + MARGIN;
    }
}
