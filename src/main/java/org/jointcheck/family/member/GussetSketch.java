package org.jointcheck.family.member;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.family.common.Weld;

/**
 * A gusset connection with its force level. The origin is the bolt nearest the weld. The input does not give the plate's
 * outline, so it is drawn as the least one that joins the weld to the given edges.
 */
final class GussetSketch {
    private final GussetInput input;
    private final Angles angles;
    private final Gusset gusset;
    private final Bolt bolt;
    private final double toe;
    private final double heel;

    private GussetSketch(CheckedItem<GussetInput> item) {
        this.input = item.input();
        this.angles = item.first(Angles.class).orElseThrow();
        this.gusset = item.first(Gusset.class).orElseThrow();
        this.bolt = item.first(Bolt.class).orElseThrow();
        this.toe = input.bolts().line().e2();
        this.heel = toe - angles.lc();
    }

    static Figure of(CheckedItem<GussetInput> item) {
        GussetSketch drawing = new GussetSketch(item);
        Sketch sketch = new Sketch("Gusset connection");
        drawing.elevation(sketch.view("Elevation; the outline of the plate is schematic"));
        drawing.section(sketch.view("Section"));
        return sketch.figure();
    }

    private double upperEdge() {
        return Math.max(gusset.bp() - input.plate().e2(), bolt.d0() / 2);
    }

    private void elevation(View view) {
        double start = -input.bolts().e1();
        double plateEnd = gusset.Lj() + input.plate().e1();
        double end = plateEnd + angles.lc();
        double lowerEdge = -input.plate().e2();
        List<Point> weld = weldLine(start);
        List<Point> corners = new ArrayList<>(weld);
        Stream.of(0.0, plateEnd)
                .forEach(x -> corners.addAll(List.of(Point.at(x, lowerEdge), Point.at(x, upperEdge()))));

        List<Point> outline = ConvexHull.of(corners);
        view.polygon(Pen.PLATE, outline)
                .rectangle(Pen.STEEL, Point.at(start, heel), Point.at(end, toe))
                .line(Pen.EDGE, Point.at(start, heel + angles.t()), Point.at(end, heel + angles.t()))
                .line(Pen.HIDDEN, outline)
                .line(Pen.AXIS, Point.at(start, 0), Point.at(end, 0))
                .pull(Point.at(end, 0), 0, "N");
        List<Point> stations = new ArrayList<>(List.of(Point.at(start, 0)));
        int count = input.bolts().line().n1();
        for (int i = 0; i < count; i++) {
            Point centre = Point.at(i == 0 ? 0 : gusset.Lj() * i / (count - 1), 0);
            view.hole(centre, bolt.d0());
            stations.add(centre);
        }
        stations.add(Point.at(plateEnd, 0));
        view.chain(Side.BELOW, 1, stations).label(stations.get(count), 32, 44, Shapes.bolts(count, bolt));
        GussetInput.Fillets fillets = input.weld();
        if (fillets != null) {
            view.bar(Pen.SOLID, weld.get(0), weld.get(1), Weld.leg(fillets.a()))
                    .alignedDimension(weld.get(0), weld.get(1), 12, Shapes.dimension("a", fillets.a()) + ", L");
        }
    }

    /** The ends of the weld, clear of the angles, which start at {@code start}. */
    private List<Point> weldLine(double start) {
        GussetInput.Fillets fillets = input.weld();
        double clear = start - bolt.d();
        if (fillets == null) {
            return List.of(Point.at(clear, -input.plate().e2()), Point.at(clear, upperEdge()));
        }
        double angle = fillets.angle();
        double half = fillets.length() / 2;
        // A flat weld would meet the line of force far away; it is drawn above the angles instead.
        Point middle = angle < 20
                ? Point.at(
                        gusset.Lj() / 2,
                        Math.max(toe, upperEdge()) + bolt.d() + half * StrictMath.sin(Math.toRadians(angle)))
                : Point.at(clear - toe / StrictMath.tan(Math.toRadians(angle)), 0)
                        .towards(angle, Math.abs(fillets.e()));
        return List.of(middle.towards(angle, -half), middle.towards(angle, half));
    }

    private void section(View view) {
        double back = gusset.tp() / 2;
        double outer = back + angles.t();
        double lowerEdge = -input.plate().e2();
        view.rectangle(Pen.PLATE, Point.at(-back, lowerEdge), Point.at(back, upperEdge()));
        SectionSketch.angles(view, angles, back, heel);
        view.bolt(Point.at(angles.m() > 1 ? -outer : -back, 0), Point.at(outer, 0), bolt.d())
                .chain(Side.RIGHT, 1, List.of(Point.at(outer, heel), Point.at(outer, 0), Point.at(outer, toe)))
                .chain(
                        Side.LEFT,
                        1,
                        List.of(Point.at(-back, lowerEdge), Point.at(-back, 0), Point.at(-back, upperEdge())))
                .dimension(Side.BELOW, 1, Point.at(back, heel), Point.at(back + angles.lo(), heel), "")
                .label(Point.at(0, 0.9 * upperEdge()), -8, 20, Shapes.dimension("t_{p}", gusset.tp()))
                .label(Point.at(back + angles.t() / 2, 0.85 * toe), 10, 16, Shapes.dimension("t", angles.t()));
    }
}
