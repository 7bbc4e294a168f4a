package org.jointcheck.family.hollow;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** The elevation of a hollow-section joint, and a section through its chord. The origin is on the chord's axis. */
final class JointSketch {
    private static final double LEFTWARDS = 180;
    private static final double TOP = 1;
    private static final double BOTTOM = -1;

    /** A brace as it is drawn: its axis leaves the chord's face at {@code foot}, in a direction. */
    private record Stub(Brace brace, String index, Point foot, double direction, double length) {
        double halfFootprint() {
            return footprint(brace) / 2;
        }

        /** The side that it leans to: -1 is left. */
        double lean() {
            return index.equals("1") == (foot.y() > 0) ? -1 : 1;
        }

        Point heel() {
            return foot.plus(lean() * halfFootprint(), 0);
        }

        Point toe() {
            return foot.plus(-lean() * halfFootprint(), 0);
        }

        Point end() {
            return foot.towards(direction, length);
        }

        /** Its outline, or with an inset that of its hollow, from the heel round the end to the toe. */
        List<Point> outline(double inset) {
            double share = 1 - 2 * inset / brace.h();
            double across = direction - 90 * lean() * Math.signum(foot.y());
            return List.of(
                    foot.plus(lean() * share * halfFootprint(), 0),
                    end().towards(across, share * brace.h() / 2),
                    end().towards(across, -share * brace.h() / 2),
                    foot.plus(-lean() * share * halfFootprint(), 0));
        }
    }

    private final Joint joint;
    private final Chord chord;
    private final List<Brace> braces;
    private final boolean firstOnTop;

    private JointSketch(CheckedItem<?> item, Joint joint) {
        this.joint = joint;
        this.chord = item.first(Chord.class).orElseThrow();
        this.braces = item.all(Brace.class);
        this.firstOnTop = item.first(Overlap.class)
                .filter(overlap -> overlap.top().equals(braces.get(0).part()))
                .isPresent();
    }

    /** Empty for a joint of circular sections. */
    static Optional<Figure> of(CheckedItem<?> item) {
        return item.first(Joint.class).map(joint -> new JointSketch(item, joint).figure());
    }

    private Figure figure() {
        Sketch sketch = new Sketch("Joint");
        elevation(sketch.view("Elevation; arrows show tension"));
        section(sketch.view("Section"));
        return sketch.figure();
    }

    private List<Stub> stubs() {
        Brace first = braces.get(0);
        if (joint.g() != null) {
            Brace second = braces.get(1);
            return List.of(
                    stub(first, "1", -(joint.g() + footprint(first)) / 2, TOP, LEFTWARDS - first.theta()),
                    stub(second, "2", (joint.g() + footprint(second)) / 2, TOP, second.theta()));
        }
        double offset = chord.h0() / 2 * cotangent(first);
        Stub upper = stub(first, "1", -offset, TOP, LEFTWARDS - first.theta());
        return joint.xJoint() ? List.of(upper, stub(first, "1", offset, BOTTOM, -first.theta())) : List.of(upper);
    }

    private Stub stub(Brace brace, String index, double x, double face, double direction) {
        double free = Math.max(1.1 * brace.h(), (joint.xJoint() ? 0.8 : 1.1) * chord.h0());
        return new Stub(
                brace, index, Point.at(x, face * chord.h0() / 2), direction, brace.h() / 2 * cotangent(brace) + free);
    }

    private static double footprint(Brace brace) {
        return brace.h() / StrictMath.sin(Math.toRadians(brace.theta()));
    }

    private static double cotangent(Brace brace) {
        return 1 / StrictMath.tan(Math.toRadians(brace.theta()));
    }

    private void elevation(View view) {
        List<Stub> stubs = stubs();
        DoubleSummaryStatistics reach = stubs.stream()
                .flatMap(stub -> stub.outline(0).stream())
                .mapToDouble(Point::x)
                .summaryStatistics();
        double half = chord.h0() / 2;
        double left = reach.getMin() - half;
        double right = reach.getMax() + (stubs.size() == 1 ? 2 * half : half);
        view.rectangle(Pen.STEEL, Point.at(left, -half), Point.at(right, half));
        for (double wall : new double[] {half - chord.t0(), chord.t0() - half}) {
            view.line(Pen.HIDDEN, Point.at(left, wall), Point.at(right, wall));
        }
        // The brace on top is cut to fit the other, which so stays whole in view.
        (firstOnTop || stubs.size() == 1 ? stubs : List.of(stubs.get(1), stubs.get(0)))
                .forEach(stub -> body(view, stub));
        view.line(Pen.AXIS, Point.at(left, 0), Point.at(right, 0))
                .pull(Point.at(left, 0), LEFTWARDS, "N_{0a}")
                .pull(Point.at(right, 0), 0, "N_{0b}");
        double depth = half + (joint.e() == null ? 0 : joint.e());
        stubs.forEach(stub -> annotate(view, stub, depth));
        if (joint.g() != null && joint.e() != null) {
            gap(view, stubs.get(0), stubs.get(1), joint.g(), joint.e(), right);
        }
    }

    private static void body(View view, Stub stub) {
        List<Point> hollow = stub.outline(stub.brace().t());
        view.polygon(Pen.PLATE, stub.outline(0))
                .line(Pen.HIDDEN, hollow.subList(0, 2))
                .line(Pen.HIDDEN, hollow.subList(2, 4));
    }

    private void annotate(View view, Stub stub, double depthOfNode) {
        Brace brace = stub.brace();
        view.line(Pen.AXIS, stub.end(), node(stub, depthOfNode))
                .pull(stub.end(), stub.direction(), "N_{" + stub.index() + "}");
        if (stub.foot().y() > 0) {
            double lean = stub.lean();
            String angle = "θ_{" + stub.index() + "} = " + Unit.ANGLE.format(brace.theta());
            view.angle(stub.heel(), lean < 0 ? LEFTWARDS : 0, stub.direction(), angle);
            double side = joint.kJoint() ? lean : -lean;
            Point corner = stub.outline(0).get(joint.kJoint() ? 1 : 2);
            view.label(
                    corner.towards(stub.direction(), -0.15 * brace.h()),
                    side * 16,
                    6,
                    size(brace.h(), brace.b(), brace.t()));
        }
    }

    /** Where a brace's axis ends: at the node, but not far outside the chord. */
    private Point node(Stub stub, double depth) {
        double shown = Math.min(Math.max(0, depth), 2 * chord.h0());
        return stub.foot()
                .towards(
                        stub.direction(),
                        -shown / StrictMath.sin(Math.toRadians(stub.brace().theta())));
    }

    private void gap(View view, Stub first, Stub second, double gap, double eccentricity, double right) {
        view.dimensionSaying(Side.ABOVE, 1, first.toe(), second.toe(), "g = " + millimetres(gap));
        Point node = node(first, chord.h0() / 2 + eccentricity);
        boolean drawn = Math.abs(node.y() + eccentricity) < 1e-6;
        view.labelBelow(drawn ? node : Point.at(right / 2, 0), "e = " + millimetres(eccentricity));
        if (gap < 0) {
            Stub cut = firstOnTop ? first : second;
            view.line(Pen.HIDDEN, cut.toe(), cut.outline(0).get(2));
        }
    }

    private void section(View view) {
        double half = chord.h0() / 2;
        double side = chord.b0() / 2;
        double top = half + 0.6 * chord.h0();
        List<Brace> widestFirst = braces.stream()
                .sorted(Comparator.comparingDouble(Brace::b).reversed())
                .toList();
        for (Brace brace : widestFirst) {
            view.rectangle(
                    Pen.PLATE, Point.at(-brace.b() / 2, joint.xJoint() ? -top : 0), Point.at(brace.b() / 2, top));
        }
        view.tube(Point.ORIGIN, chord.h0(), chord.b0(), chord.t0(), chord.ro0())
                .dimension(Side.BELOW, 1, Point.at(-side, -half), Point.at(side, -half), "b_{0}")
                .dimension(Side.RIGHT, 1, Point.at(side, -half), Point.at(side, half), "h_{0}")
                .label(Point.at(chord.t0() / 2 - side, 0), -10, -10, Shapes.dimension("t_{0}", chord.t0()));
        boolean alike = braces.stream().mapToDouble(Brace::b).distinct().count() == 1;
        for (int i = 0; i < (alike ? 1 : braces.size()); i++) {
            double edge = braces.get(i).b() / 2;
            String index = alike && braces.size() > 1 ? "1,2" : Integer.toString(i + 1);
            view.dimension(Side.ABOVE, i + 1, Point.at(-edge, top), Point.at(edge, top), "b_{" + index + "}");
        }
    }

    private static String size(double h, double b, double t) {
        return Numbers.exact(h) + "×" + Numbers.exact(b) + "×" + Numbers.exact(t);
    }

    private static String millimetres(double length) {
        return Numbers.exact(Math.round(length * 10) / 10.0).replace('-', '−');
    }
}
