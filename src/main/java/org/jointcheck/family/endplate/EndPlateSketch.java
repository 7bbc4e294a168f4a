package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.steel.ISection;
import org.jointcheck.unit.Unit;

/** The elevation of an end plate with the forces in its rows, and a view on the plate. The origin is where the top of the beam meets the support. */
final class EndPlateSketch {
    private static final double RIGHTWARDS = 0;

    private final CheckedItem<EndPlateInput> item;
    private final EndPlateGeometry joint;
    private final double thickness;
    private final double beamEnd;

    private EndPlateSketch(CheckedItem<EndPlateInput> item) {
        this.item = item;
        this.joint = EndPlateGeometry.read(item.input(), item.catalogue(), item.unheardRemarks());
        this.thickness = joint.plate().t();
        this.beamEnd = thickness + 0.4 * joint.beam().h();
    }

    static Figure of(CheckedItem<EndPlateInput> item) {
        return new EndPlateSketch(item).figure();
    }

    private Figure figure() {
        Sketch sketch = new Sketch("Joint");
        View elevation = sketch.view(
                item.value("MjRd").isPresent()
                        ? "Elevation; row forces at M_{j,Rd}, with their lever arms"
                        : "Elevation");
        elevation(elevation);
        forces(elevation);
        plate(sketch.view("Plate; " + Shapes.dimension("t_{p}", thickness) + ", "
                + Shapes.bolts(item.input().bolts().n2() * joint.depths().size(), joint.bolt())));
        return sketch.figure();
    }

    private void elevation(View view) {
        double behind = support(view);
        Shapes.beam(view, joint.beam(), thickness, beamEnd);
        view.rectangle(Pen.PLATE, Point.at(0, -joint.top()), Point.at(thickness, -joint.bottom()));
        joint.depths()
                .forEach(depth -> view.bolt(
                        Point.at(thickness, -depth),
                        Point.at(-behind, -depth),
                        joint.bolt().d()));
    }

    /** Returns the thickness that the bolts pass through. */
    private double support(View view) {
        double margin = 0.1 * joint.beam().h();
        Optional<ISection> column = joint.column();
        if (column.isEmpty()) {
            boolean splice = joint.backing().isSplice();
            if (splice) {
                Shapes.beam(view, joint.beam(), -beamEnd, -thickness);
            }
            view.rectangle(
                    splice ? Pen.PLATE : Pen.HIDDEN, Point.at(0, -joint.top()), Point.at(-thickness, -joint.bottom()));
            return thickness;
        }
        ISection shape = column.get();
        Shapes.column(
                view,
                shape,
                Objects.requireNonNullElse(joint.backing().end(), margin) - joint.top(),
                -joint.bottom() - margin);
        for (Face.Rib rib : joint.columnFace().ribs()) {
            view.bar(
                    Pen.PLATE,
                    Point.at(shape.tf() - shape.h(), -rib.depth()),
                    Point.at(-shape.tf(), -rib.depth()),
                    rib.thickness());
        }
        return shape.tf();
    }

    /** Those of the lead sense. */
    private void forces(View view) {
        Sense lead = item.first(Sense.class).orElseThrow();
        double sum = 0;
        for (TensionRow row : lead.rows()) {
            OptionalDouble force = item.value("Ft" + row.number() + "Rd");
            if (force.isEmpty()) {
                return;
            }
            Point tip = Point.at(beamEnd, -joint.depths().get(row.number() - 1));
            view.line(Pen.AXIS, Point.at(thickness, tip.y()), tip)
                    .pull(
                            tip,
                            RIGHTWARDS,
                            Unit.FORCE.format(force.getAsDouble()) + " × " + Unit.LENGTH.format(row.hr()));
            sum += force.getAsDouble();
        }
        if (sum > 0) {
            view.push(Point.at(beamEnd, -joint.flangeDepth(!lead.topPulls())), RIGHTWARDS, Unit.FORCE.format(sum));
        }
    }

    private void plate(View view) {
        double edge = joint.plate().b() / 2;
        double line = joint.gauge() / 2;
        double bottom = -joint.bottom();
        double lastRow = bottom + joint.e1u();
        view.rectangle(Pen.PLATE, Point.at(-edge, -joint.top()), Point.at(edge, bottom));
        Shapes.beamSection(view, Pen.CUT, joint.beam());
        List<Point> levels = new ArrayList<>(List.of(Point.at(edge, -joint.top())));
        for (double depth : joint.depths()) {
            view.hole(Point.at(-line, -depth), joint.bolt().d0())
                    .hole(Point.at(line, -depth), joint.bolt().d0());
            levels.add(Point.at(line, -depth));
        }
        levels.add(Point.at(edge, bottom));
        double flange = -joint.beam().b() / 2;
        view.chain(Side.RIGHT, 1, levels)
                .chain(
                        Side.LEFT,
                        1,
                        List.of(
                                Point.at(-edge, -joint.top()),
                                Point.at(flange, 0),
                                Point.at(flange, -joint.beam().h()),
                                Point.at(-edge, bottom)))
                .chain(
                        Side.BELOW,
                        1,
                        List.of(
                                Point.at(-edge, bottom),
                                Point.at(-line, lastRow),
                                Point.at(line, lastRow),
                                Point.at(edge, bottom)));
    }
}
