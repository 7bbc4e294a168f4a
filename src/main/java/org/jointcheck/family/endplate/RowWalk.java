package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jointcheck.formula.Values;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/** Gives bolt rows their forces in turn: each takes the least that a component leaves it, alone or with the rows before it. */
final class RowWalk {
    /**
     * @param limit what leaves the least; the first on a tie
     * @param group the rows that do so together; null for the row alone
     * @param left the least that each kind of component leaves
     */
    record Share(
            double force, Component.Kind limit, @Nullable Run group, Map<Component.Kind, Double> left) {}

    private record Offer(Component.Kind kind, @Nullable Run group, double force) {}

    private final List<Component> components;
    private final Map<Integer, Double> given = new HashMap<>();
    private double total;

    RowWalk(List<Component> components) {
        this.components = components.stream()
                .sorted(Comparator.<Component>comparingDouble(
                                each -> each.stub().rows())
                        .thenComparing(Component::kind))
                .toList();
    }

    /** Of the {@code further} limits, one that is absent drops out. */
    Share next(int row, Map<Component.Kind, Double> further) {
        given.put(row, 0.0);
        List<Offer> offers = new ArrayList<>();
        for (Component component : components) {
            if (component.rows().anyMatch(each -> each == row) && isReached(component)) {
                offers.add(new Offer(
                        component.kind(),
                        component.stub().rows() > 1 ? component.stub().run() : null,
                        component.F() - forceOn(component)));
            }
        }
        new TreeMap<>(further).forEach((kind, force) -> offers.add(new Offer(kind, null, force)));
        offers.removeIf(offer -> Values.isAbsent(offer.force()));
        Offer least = offers.stream()
                .reduce((earlier, later) -> Tolerance.below(later.force(), earlier.force()) ? later : earlier)
                .orElseThrow(() -> new IllegalArgumentException("no component limits row " + row));
        // What rounding leaves of a limit that is used up is no force.
        double force = Tolerance.atMost(total + least.force(), total) ? 0 : least.force();
        given.put(row, force);
        total += force;
        return new Share(
                force,
                least.kind(),
                least.group(),
                offers.stream().collect(Collectors.toUnmodifiableMap(Offer::kind, Offer::force, Math::min)));
    }

    /** The sum of the forces so far. */
    double total() {
        return total;
    }

    /** The largest force per effective length among the components of a kind whose rows all have their forces; 0 if there is none. */
    double mostPerLength(Component.Kind kind) {
        return components.stream()
                .filter(component -> component.kind() == kind && isReached(component))
                .mapToDouble(component -> forceOn(component) / component.stub().leff1())
                .max()
                .orElse(0);
    }

    private boolean isReached(Component component) {
        return component.rows().allMatch(given::containsKey);
    }

    private double forceOn(Component component) {
        return component.rows().mapToDouble(row -> given.getOrDefault(row, 0.0)).sum();
    }
}
