package org.jointcheck.family.din;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;

/** Finds, for each load case, the bolts of a fin plate that govern. x runs into the span and y downwards. */
public final class BoltSearch {
    static final double NO_EDGE = Double.POSITIVE_INFINITY;
    /** A smaller component of a force, in N, points nowhere. */
    private static final double LEAST_FORCE = 0.001;

    /** One component of the force on the plate, from a bolt's place across it. */
    @FunctionalInterface
    interface Component {
        double at(int load, double place);
    }

    /** What a hole meets on its way in one direction: an edge or the next hole, whichever is not absent. */
    private record Neighbour(double edge, double pitch) {
        static final Neighbour NOTHING = new Neighbour(NO_EDGE, Values.ABSENT);

        double room() {
            return Values.isAbsent(pitch) ? edge : pitch / 2;
        }
    }

    /** The rows or the lines, with the distances from the first and the last to the edges of one part. */
    private record Axis(int count, double pitch, double before, double after) {
        /**
         * The two at each end. Those further in have the same neighbours as the second, and along a row or a line the force
         * is greatest at an end.
         */
        int[] candidates() {
            return IntStream.of(0, 1, count - 2, count - 1)
                    .filter(index -> index >= 0 && index < count)
                    .distinct()
                    .toArray();
        }

        double place(int index) {
            return (index - (count - 1) / 2.0) * pitch;
        }

        Neighbour neighbour(int index, boolean forwards) {
            return index == (forwards ? count - 1 : 0)
                    ? new Neighbour(forwards ? after : before, Values.ABSENT)
                    : new Neighbour(Values.ABSENT, pitch);
        }
    }

    /** One way in which a bolt can push, with its bearing factor. */
    private record Push(Neighbour ahead, double w1, double w2, double factor) {
        static Push of(Neighbour ahead, Axis across, int index, Formula factor) {
            double w1 = across.neighbour(index, false).room();
            double w2 = across.neighbour(index, true).room();
            return new Push(ahead, w1, w2, factor.at(ahead.edge(), ahead.pitch(), w1, w2));
        }
    }

    private record Force(int line, int row, double x, double y, double alongX, double alongY) {
        double size() {
            return Math.sqrt(alongX * alongX + alongY * alongY);
        }
    }

    private record Bearing(Force force, Push push) {
        double strain() {
            return force.size() / push.factor();
        }
    }

    /** A hole and a direction, as the key of a {@link Push}. */
    private record Way(int line, int row, boolean vertical, boolean forwards) {}

    private final FinPlate plate;
    private final Bolts bolts;
    private final int loadCount;
    /** For each load case, the idle one included. */
    private final List<List<Force>> forces = new ArrayList<>();

    BoltSearch(FinPlate plate, Bolts bolts, int loadCount, Component alongX, Component alongY) {
        this.plate = plate;
        this.bolts = bolts;
        this.loadCount = loadCount;
        Axis lines = lines(NO_EDGE, NO_EDGE);
        Axis rows = rows(NO_EDGE, NO_EDGE);
        for (int load = 0; load <= loadCount; load++) {
            List<Force> each = new ArrayList<>();
            for (int line : lines.candidates()) {
                double x = lines.place(line);
                double down = alongY.at(load, x);
                for (int row : rows.candidates()) {
                    double y = rows.place(row);
                    each.add(new Force(line, row, x, y, alongX.at(load, y), down));
                }
            }
            forces.add(each);
        }
    }

    public ShearedBolt inShear() {
        List<Force> worst = forces.stream()
                .map(each -> Collections.max(each, Comparator.comparingDouble(Force::size)))
                .toList();
        return new ShearedBolt(series(worst, Force::x), series(worst, Force::y));
    }

    /** {@code factor} takes the edge ahead, the hole ahead, and the room to either side. */
    public BearingBolt onPlate(Formula factor) {
        return bearing("plate", 1, lines(NO_EDGE, bolts.e2()), rows(bolts.e1(), bolts.e1u()), factor);
    }

    /** The same for the beam web, which the bolts push the other way. */
    public BearingBolt onBeam(Formula factor) {
        Axis rows = rows(
                Objects.requireNonNullElse(plate.e1bTop(), NO_EDGE),
                Objects.requireNonNullElse(plate.e1bBottom(), NO_EDGE));
        return bearing("beam", -1, lines(plate.e2b(), NO_EDGE), rows, factor);
    }

    private BearingBolt bearing(String part, int sense, Axis lines, Axis rows, Formula factor) {
        Map<Way, Push> pushes = new HashMap<>();
        Function<Way, Push> push = key -> pushes.computeIfAbsent(
                key,
                way -> way.vertical()
                        ? Push.of(rows.neighbour(way.row(), way.forwards()), lines, way.line(), factor)
                        : Push.of(lines.neighbour(way.line(), way.forwards()), rows, way.row(), factor));
        Push free = new Push(Neighbour.NOTHING, NO_EDGE, NO_EDGE, factor.at(NO_EDGE, Values.ABSENT, NO_EDGE, NO_EDGE));
        List<Bearing> worst = new ArrayList<>();
        for (List<Force> each : forces) {
            // Without a force the resistance is stated for a downward one.
            boolean idle = worst.size() == loadCount;
            worst.add(each.stream()
                    .map(force -> idle ? new Force(force.line(), force.row(), force.x(), force.y(), 0, 1) : force)
                    .map(force -> new Bearing(
                            force,
                            ways(force, sense)
                                    .map(push)
                                    .min(Comparator.comparingDouble(Push::factor))
                                    .orElse(free)))
                    .max(Comparator.comparingDouble(Bearing::strain))
                    .orElseThrow());
        }
        return new BearingBolt(
                part,
                false,
                series(worst, each -> each.force().x()),
                series(worst, each -> each.force().y()),
                series(worst, each -> each.push().ahead().edge()),
                series(worst, each -> each.push().ahead().pitch()),
                series(worst, each -> each.push().w1()),
                series(worst, each -> each.push().w2()));
    }

    private static Stream<Way> ways(Force force, int sense) {
        return Stream.of(false, true).flatMap(vertical -> {
            double component = sense * (vertical ? force.alongY() : force.alongX());
            return Math.abs(component) < LEAST_FORCE
                    ? Stream.empty()
                    : Stream.of(new Way(force.line(), force.row(), vertical, component > 0));
        });
    }

    private Axis lines(double towardsSupport, double intoSpan) {
        return new Axis((int) bolts.n2(), bolts.p2(), towardsSupport, intoSpan);
    }

    private Axis rows(double above, double below) {
        return new Axis((int) bolts.n1(), bolts.p1(), above, below);
    }

    private <T> Series series(List<T> perLoad, ToDoubleFunction<T> figure) {
        return Series.of(loadCount, load -> figure.applyAsDouble(perLoad.get(load)));
    }
}
