package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the carrier of a node. */
final class Carriers {
    private final List<Stub> stubs;
    private final Tolerances tolerances;

    /** {@code stubs} are those of steel, as they sort. */
    Carriers(List<Stub> stubs, Tolerances tolerances) {
        this.stubs = stubs.stream().filter(stub -> stub.member().straight()).toList();
        this.tolerances = tolerances;
    }

    Optional<Carrier> choose(boolean onBearing, boolean onlyColumns) {
        Stream<Carrier> singles =
                stubs.stream().filter(stub -> !stub.form().isSlight()).map(stub -> new Carrier(List.of(stub)));
        return Stream.concat(runs().stream().filter(run -> !isPassedOver(run)), singles)
                .filter(carrier -> !onlyColumns || carrier.isColumn())
                .min(Comparator.<Carrier, Boolean>comparing(carrier -> isHinged(carrier, onBearing))
                        .thenComparing(carrier -> !carrier.isRun())
                        .thenComparing(carrier -> !(carrier.isColumn() && (carrier.isI() || carrier.isRun())))
                        .thenComparingDouble(carrier -> -carrier.profile().area())
                        .thenComparing(Carrier::first, Stub.ORDER));
    }

    private static boolean isHinged(Carrier carrier, boolean onBearing) {
        return carrier.stubs().stream().allMatch(Stub::isHinged) && !(onBearing && carrier.isColumn());
    }

    /** No stub is in two; of several, the straightest counts. */
    private List<Carrier> runs() {
        List<Carrier> candidates = new ArrayList<>();
        for (int i = 0; i < stubs.size(); i++) {
            for (Stub other : stubs.subList(i + 1, stubs.size())) {
                if (continues(stubs.get(i), other)) {
                    candidates.add(new Carrier(List.of(stubs.get(i), other)));
                }
            }
        }
        candidates.sort(Comparator.<Carrier, Boolean>comparing(
                        run -> !isOneMember(run.first(), run.stubs().get(1)))
                .thenComparingDouble(run -> Angles.kink(run.first(), run.stubs().get(1))));
        List<Carrier> runs = new ArrayList<>();
        for (Carrier candidate : candidates) {
            if (runs.stream().allMatch(run -> Collections.disjoint(run.stubs(), candidate.stubs()))) {
                runs.add(candidate);
            }
        }
        return runs;
    }

    private static boolean isOneMember(Stub one, Stub other) {
        return one.name().equals(other.name());
    }

    private boolean continues(Stub one, Stub other) {
        if (isOneMember(one, other)) {
            return true;
        } else if (one.form() != other.form()) {
            return false;
        } else if (one.isTube()) {
            return Angles.kink(one, other) <= tolerances.tubeRun();
        }
        return Angles.kink(one, other) <= tolerances.run()
                && !one.isHinged()
                && !other.isHinged()
                && Angles.betweenLines(one.axes().y(), other.axes().y()) <= tolerances.plane();
    }

    /** So that eaves beams do not carry their frame. */
    private boolean isPassedOver(Carrier run) {
        double area = run.profile().area();
        return !run.isColumn()
                && stubs.stream()
                        .filter(stub -> !run.has(stub)
                                && !stub.isHinged()
                                && !stub.isTube()
                                && !stub.form().isSlight())
                        .anyMatch(stub -> stub.isColumn()
                                ? stub.profile().area() >= area
                                : stub.profile().area() > area);
    }
}
