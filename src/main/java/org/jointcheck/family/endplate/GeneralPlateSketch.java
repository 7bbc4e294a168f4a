package org.jointcheck.family.endplate;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** A general end plate with its bolts, and beside it the bolt forces and the compressed zone under the load that pulls hardest. */
final class GeneralPlateSketch {
    private record Loaded(String name, RigidPlate.State state) {}

    private final CheckedItem<?> item;
    private final GeneralPlate plate;
    private final BoltLayout layout;
    private final Bolt bolt;
    private final Point corner;

    private GeneralPlateSketch(CheckedItem<?> item) {
        this.item = item;
        this.plate = item.first(GeneralPlate.class).orElseThrow();
        this.layout = item.first(BoltLayout.class).orElseThrow();
        this.bolt = item.first(Bolt.class).orElseThrow();
        this.corner = Point.at(plate.bp() / 2, plate.hp() / 2);
    }

    static Figure of(CheckedItem<?> item) {
        GeneralPlateSketch drawing = new GeneralPlateSketch(item);
        Sketch sketch = new Sketch("Plate");
        drawing.places(sketch);
        drawing.forces(sketch);
        return sketch.figure();
    }

    private View plate(Sketch sketch, String caption) {
        return sketch.view(caption).rectangle(Pen.PLATE, Point.at(-corner.x(), -corner.y()), corner);
    }

    private void places(Sketch sketch) {
        View view = plate(
                sketch,
                "Bolts; " + Shapes.dimension("t", plate.tp()) + ", "
                        + Shapes.bolts(layout.sites().size(), bolt));
        Point profile = Point.at(plate.bProfile() / 2, plate.hProfile() / 2);
        view.rectangle(Pen.HIDDEN, Point.at(-profile.x(), -profile.y()), profile);
        layout.sites().forEach(site -> mark(view, site.place(), Integer.toString(site.number())));
        view.chain(
                        Side.BELOW,
                        1,
                        lines(Site::y, corner.x())
                                .mapToObj(y -> Point.at(y, -corner.y()))
                                .toList())
                .chain(
                        Side.LEFT,
                        1,
                        lines(Site::z, corner.y())
                                .mapToObj(z -> Point.at(-corner.x(), z))
                                .toList());
    }

    private DoubleStream lines(ToDoubleFunction<Site> place, double edge) {
        return DoubleStream.concat(layout.sites().stream().mapToDouble(place), DoubleStream.of(-edge, edge))
                .distinct()
                .sorted();
    }

    private void mark(View view, Point place, String text) {
        view.hole(place, bolt.d0()).text(place.plus(0, -1.3 * bolt.d0()), text);
    }

    /** Left out if no load is in equilibrium, and under rules that lack the formulas of the springs. */
    private void forces(Sketch sketch) {
        double spring = formula("boltSpring", bolt.As(), plate.LbGiven());
        double width = formula("bearingSize", plate.bp(), plate.bProfile(), plate.tp());
        double height = formula("bearingSize", plate.hp(), plate.hProfile(), plate.tp());
        if (Double.isNaN(spring + width + height)) {
            return;
        }
        RigidPlate springs = layout.onSprings(spring, width, height, plate.bedding());
        PlateForces loads = item.first(PlateForces.class).orElseThrow();
        IntStream.range(0, layout.loadCount())
                .boxed()
                .flatMap(load ->
                        springs
                                .carry(loads.at(load))
                                .map(state ->
                                        new Loaded(item.facts().loadCases().get(load), state))
                                .stream())
                .max(Comparator.comparingDouble(loaded -> loaded.state().largestPull()))
                .ifPresent(loaded -> forces(sketch, loaded, width / layout.grid(), height / layout.grid()));
    }

    private void forces(Sketch sketch, Loaded loaded, double cellWidth, double cellHeight) {
        View view = plate(sketch, "Forces in kN and compressed zone, " + Shapes.name(loaded.name()));
        // The compressed cells lie on one side of a straight line, so each column of them is one strip.
        Map<Double, DoubleSummaryStatistics> columns = loaded.state().cells().stream()
                .filter(cell -> cell.force() < 0)
                .map(RigidPlate.Reaction::place)
                .collect(Collectors.groupingBy(Point::x, TreeMap::new, Collectors.summarizingDouble(Point::y)));
        Deque<Point> outline = new ArrayDeque<>();
        columns.forEach((x, strip) -> DoubleStream.of(x - cellWidth / 2, x + cellWidth / 2)
                .forEach(side -> {
                    outline.addFirst(Point.at(side, strip.getMin() - cellHeight / 2));
                    outline.addLast(Point.at(side, strip.getMax() + cellHeight / 2));
                }));
        if (!outline.isEmpty()) {
            view.polygon(Pen.SECOND_ZONE, List.copyOf(outline));
        }
        loaded.state()
                .bolts()
                .forEach(each -> mark(
                        view, each.place(), Numbers.exact(Math.round(Unit.FORCE.fromBase(each.force()) * 10) / 10.0)));
    }

    private double formula(String name, double... arguments) {
        return item.formulas().value(name, arguments).orElse(Double.NaN);
    }
}
