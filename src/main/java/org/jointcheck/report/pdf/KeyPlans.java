package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.report.ByDetail;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.text.NaturalOrder;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Chooses the views of a model: one of the whole, and then few sections that hold all its connections between them. */
final class KeyPlans {
    /** In m: a node this near to a plane lies in it. */
    private static final double NEAR = 0.05;

    /** Fewer nodes are not worth a section of their own. */
    private static final int FEWEST_NODES = 3;

    private record Plane(Vector normal, double offset) {
        boolean holds(Vector point) {
            return Math.abs(point.dot(normal) - offset) <= NEAR;
        }
    }

    private final ModelSummary model;
    private final List<List<ItemResult>> nodes;
    private final Vector up;
    private final Vector along;

    KeyPlans(ModelSummary model, List<ItemResult> items) {
        this.model = model;
        this.nodes = List.copyOf(items.stream()
                .filter(item -> item.placement() != null)
                .collect(Collectors.groupingBy(
                        item -> ByDetail.placement(item).node(), LinkedHashMap::new, Collectors.toList()))
                .values());
        this.up = model.up();
        this.along = mainDirection();
    }

    /** The level direction that most of the members follow, so that a building need not stand square to the axes. */
    private Vector mainDirection() {
        Vector first = Math.abs(up.x()) > 0.5 ? Vector.Y : Vector.X;
        Vector second = up.cross(first);
        Map<Long, Double> lengths = new TreeMap<>();
        for (ModelSummary.Line line : model.lines()) {
            Vector level = line.to().minus(line.from()).across(up);
            long hundredths = Math.round(100 * Math.toDegrees(Math.atan2(level.dot(second), level.dot(first))));
            lengths.merge(Math.floorMod(hundredths, 9000L), level.length(), Double::sum);
        }
        double angle = Math.toRadians(Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                        .getKey()
                / 100.0);
        return first.times(Math.cos(angle)).plus(second.times(Math.sin(angle)));
    }

    List<KeyPlan> all() {
        List<KeyPlan> plans = new ArrayList<>();
        List<List<ItemResult>> open = new ArrayList<>(nodes);
        for (Plane plane = fullest(open); plane != null; plane = fullest(open)) {
            Plane chosen = plane;
            open.removeIf(node -> chosen.holds(KeyPlan.point(node)));
            plans.add(section(plane));
        }
        plans.sort(Comparator.comparing(KeyPlan::title, NaturalOrder.OF_NAMES));
        plans.add(0, oblique("The whole model, with the worst verdict at each node", nodes, false));
        if (!open.isEmpty()) {
            plans.add(oblique("The nodes that lie in none of the sections", open, true));
        }
        return plans;
    }

    /** The upright plane with the most of these nodes; null if none has enough. */
    private @Nullable Plane fullest(List<List<ItemResult>> open) {
        Map<Plane, Integer> counts = new LinkedHashMap<>();
        for (Vector normal : List.of(up.cross(along), along)) {
            open.forEach(node -> counts.merge(
                    new Plane(normal, Math.round(KeyPlan.point(node).dot(normal) / NEAR) * NEAR), 1, Integer::sum));
        }
        return counts.entrySet().stream()
                .filter(each -> each.getValue() >= Math.min(FEWEST_NODES, nodes.size()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private KeyPlan section(Plane plane) {
        boolean lengthwise = !plane.normal().equals(along);
        List<List<ItemResult>> held =
                nodes.stream().filter(node -> plane.holds(KeyPlan.point(node))).toList();
        return new KeyPlan(
                "Section " + axisOf(plane, lengthwise ? "A" : "B") + " m",
                lengthwise ? along : up.cross(along),
                up,
                model.lines().stream()
                        .filter(line -> plane.holds(line.from()) && plane.holds(line.to()))
                        .toList(),
                held,
                true);
    }

    /** Such as {@code Y = 6}; {@code other} names a direction that is no axis. */
    private static String axisOf(Plane plane, String other) {
        List<Vector> axes = List.of(Vector.X, Vector.Y, Vector.Z);
        return IntStream.range(0, axes.size())
                .filter(i -> Math.abs(plane.normal().dot(axes.get(i))) > 0.9999)
                .mapToObj(i -> "XYZ".charAt(i) + " = "
                        + Numbers.brief(plane.offset() * plane.normal().dot(axes.get(i)) + 0.0))
                .findFirst()
                .orElse(other + " at " + Numbers.brief(plane.offset()));
    }

    private KeyPlan oblique(String title, List<List<ItemResult>> shown, boolean named) {
        Vector across = up.cross(along);
        Vector right = along.times(0.82).plus(across.times(0.57));
        Vector upward = up.times(0.87).plus(up.cross(right).times(0.5));
        return new KeyPlan(title, right, upward, model.lines(), shown, named);
    }
}
