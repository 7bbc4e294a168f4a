package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Shapes;

/** The plan of a T-stub and a section through a row. Its web is not given, and is drawn as thick as the flange. */
final class TStubSketch {
    private final TStub stub;
    private final Corner corner;
    private final Bolt bolt;
    private final Sketch sketch = new Sketch("T-stub");
    private final View plan;

    private TStubSketch(CheckedItem<?> item) {
        this.stub = item.first(TStub.class).orElseThrow();
        this.corner = item.first(Corner.class).orElseThrow();
        this.bolt = item.first(Bolt.class).orElseThrow();
        this.plan = sketch.view("Plan; " + Shapes.bolts((int) (stub.n1() * stub.n2()), bolt));
    }

    static Figure of(CheckedItem<?> item) {
        TStubSketch drawing = new TStubSketch(item);
        if (drawing.stub.extension()) {
            drawing.extension();
        } else {
            drawing.plan();
            drawing.section();
        }
        return drawing.sketch.figure();
    }

    /** From the axis outwards: the hinge line, the bolts and the edge. */
    private List<Double> across() {
        double hinge = stub.tp();
        double inner = hinge + corner.m();
        return stub.four() && stub.w2() != null
                ? List.of(hinge, inner, inner + stub.w2(), inner + stub.w2() + corner.e())
                : List.of(hinge, inner, inner + corner.e());
    }

    private DoubleStream boltLines() {
        List<Double> across = across();
        return across.subList(1, across.size() - 1).stream().flatMapToDouble(x -> DoubleStream.of(-x, x));
    }

    private void plan() {
        List<Double> across = across();
        double edge = across.get(across.size() - 1);
        double first = (stub.n1() - 1) * stub.p1() / 2;
        double open = stub.length() == null ? 1.5 * corner.m() : Math.max(bolt.d0(), stub.length() / 2 - first);
        Double m2 = stub.stiffened() ? corner.m2() : null;
        Double e1 = stub.atEnd() ? stub.e1() : null;
        double top = first + (m2 == null ? open : m2 + 2 * stub.tp());
        double bottom = -first - (e1 == null ? open : e1);
        List<Point> levels = new ArrayList<>();
        plan.rectangle(Pen.PLATE, Point.at(-edge, top), Point.at(edge, bottom));
        if (m2 != null) {
            rib(first + m2, edge);
            levels.add(Point.at(edge, first + m2));
        }
        plan.bar(Pen.CUT, Point.at(0, top), Point.at(0, bottom), stub.tp());
        DoubleStream.of(-stub.tp(), stub.tp())
                .forEach(x -> plan.line(Pen.HIDDEN, Point.at(x, top), Point.at(x, bottom)));
        for (int row = 0; row < stub.n1(); row++) {
            double y = first - row * stub.p1();
            boltLines().forEach(x -> plan.hole(Point.at(x, y), bolt.d0()));
            levels.add(Point.at(edge - corner.e(), y));
        }
        if (e1 != null) {
            levels.add(Point.at(edge, bottom));
        }
        plan.chain(Side.RIGHT, 1, levels)
                .chain(
                        Side.BELOW,
                        1,
                        across.stream().map(x -> Point.at(x, -first)).toList());
    }

    /** A stiffener or flange above its hinge line. */
    private void rib(double hinge, double edge) {
        plan.bar(Pen.CUT, Point.at(-edge, hinge + stub.tp()), Point.at(edge, hinge + stub.tp()), stub.tp())
                .line(Pen.HIDDEN, Point.at(-edge, hinge), Point.at(edge, hinge));
    }

    private void section() {
        View view = sketch.view("Section");
        List<Double> across = across();
        double edge = across.get(across.size() - 1);
        double t = stub.tp();
        Point tip = Point.at(0, t + corner.m());
        view.rectangle(Pen.STEEL, Point.at(-edge, 0), Point.at(edge, -stub.tOther()))
                .bar(Pen.CUT, Point.at(0, t), tip, t)
                .rectangle(Pen.PLATE, Point.at(-edge, 0), Point.at(edge, t))
                .dimension(Side.RIGHT, 1, Point.at(edge, 0), Point.at(edge, t), "t")
                .pull(tip, 90, "N");
        boltLines().forEach(x -> view.bolt(Point.at(x, t), Point.at(x, -stub.tOther()), bolt.d()));
    }

    private void extension() {
        double half = Objects.requireNonNull(stub.w()) / 2;
        double edge = half + corner.e();
        double end = -Objects.requireNonNull(stub.e1());
        plan.rectangle(Pen.PLATE, Point.at(-edge, corner.m() + 2 * stub.tp()), Point.at(edge, end));
        rib(corner.m(), edge);
        plan.hole(Point.at(-half, 0), bolt.d0())
                .hole(Point.at(half, 0), bolt.d0())
                .chain(Side.RIGHT, 1, List.of(Point.at(edge, corner.m()), Point.at(half, 0), Point.at(edge, end)))
                .chain(
                        Side.BELOW,
                        1,
                        List.of(Point.at(-edge, end), Point.at(-half, 0), Point.at(half, 0), Point.at(edge, end)));
    }
}
