package org.jointcheck.family.pinned;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.steel.ISection;
import org.jspecify.annotations.Nullable;

/**
 * The elevation of a pinned joint and a section through its beam, from the geometry alone, so under any code. The
 * origin is where the top of the beam meets the face of the support.
 */
public final class PinnedSketch {
    private final BeamEnd beam;
    private final Support support;
    private final Plate plate;
    private final BoltGrid rows;
    private final double beamStart;
    private final Sketch sketch = new Sketch("Joint");
    private final View elevation;
    private final View section;

    private PinnedSketch(Leg leg, double beamStart, String inElevation, String inSection) {
        this.beam = leg.beam();
        this.support = leg.support();
        this.plate = leg.plate();
        this.rows = leg.bolts();
        this.beamStart = beamStart;
        this.elevation = sketch.view("Elevation; " + inElevation);
        this.section = sketch.view("Section; " + inSection);
    }

    /** {@code throat} is that of the fillet welds; null if there are none, or it is not known. */
    public static Figure ofHeaderPlate(SupportSide side, @Nullable Double throat) {
        var drawing = new PinnedSketch(side, side.plate().t(), plateText(side, throat), boltText(side));
        drawing.members(side.plate().t());
        drawing.legOnSupport(side, false);
        drawing.beamInSection();
        return drawing.sketch.figure();
    }

    /** {@code throat} is that of the fillet welds; null if there are none, or it is not known. */
    public static Figure ofFinPlate(WebSide side, @Nullable Double throat) {
        var drawing = new PinnedSketch(
                side, side.gap(), boltText(side), plateText(side, side.support().isSplice() ? null : throat));
        drawing.members(side.projection());
        drawing.beamInSection();
        drawing.legOnWeb(side);
        return drawing.sketch.figure();
    }

    static Figure ofCleats(WebSide web, @Nullable SupportSide wall) {
        var drawing = new PinnedSketch(
                web, web.gap(), boltText(web), plateText(web, null) + (wall == null ? "" : ", " + boltText(wall)));
        drawing.members(web.projection());
        if (wall != null) {
            drawing.legOnSupport(wall, true);
        }
        drawing.beamInSection();
        drawing.legOnWeb(web);
        return drawing.sketch.figure();
    }

    private static String boltText(Leg leg) {
        return Shapes.bolts(leg.bolts().n1() * leg.bolts().n2(), leg.bolts().bolt());
    }

    private static String plateText(Leg leg, @Nullable Double throat) {
        return Shapes.dimension("t_{p}", leg.plate().t())
                + (throat == null ? "" : ", " + Shapes.dimension("a", throat));
    }

    /** The support, and the beam to a little beyond the plate and the notch. */
    private void members(double plateEnd) {
        ISection shape = beam.shape();
        double end = Math.max(plateEnd, beamStart + beam.ln()) + 0.35 * shape.h();
        support();
        beam(end);
        List<Point> levels = new ArrayList<>(List.of(Point.at(end, 0)));
        levels.addAll(levels(rows, plateEnd));
        levels.add(Point.at(end, -shape.h()));
        elevation
                .chain(Side.RIGHT, 1, levels)
                .dimension(
                        Side.RIGHT,
                        2,
                        Point.at(plateEnd, -plate.top()),
                        Point.at(plateEnd, -plate.top() - plate.h()),
                        "h_{p}")
                .dimension(Side.RIGHT, 3, Point.at(end, 0), Point.at(end, -shape.h()), "h");
    }

    private void support() {
        double h = beam.shape().h();
        double top = support.atTop() ? 0 : 0.12 * h;
        double bottom = -1.12 * h;
        if (support.isSplice()) {
            elevation.line(Pen.AXIS, Point.at(0, top), Point.at(0, bottom));
            return;
        }
        Profile profile = support.profile();
        if (profile != null && support.kind() == SupportKind.COLUMN_FLANGE) {
            Shapes.column(elevation, profile.shape(), top, bottom);
        } else if (profile != null && support.kind() == SupportKind.BEAM_WEB) {
            ISection girder = profile.shape();
            elevation.iSection(
                    Pen.CUT,
                    Point.at(-girder.tw() / 2, -girder.h() / 2),
                    girder.h(),
                    girder.b(),
                    girder.tw(),
                    girder.tf());
        } else {
            elevation.rectangle(
                    support.t() == null ? Pen.HIDDEN : Pen.CUT, Point.at(-wall(), top), Point.at(0, bottom));
        }
    }

    /** What the bolts pass through behind the face; an unknown wall is drawn as thick as the plate. */
    private double wall() {
        return Objects.requireNonNullElse(support.t(), plate.t());
    }

    private void beam(double end) {
        ISection shape = beam.shape();
        double h = shape.h();
        double notchEnd = beamStart + beam.ln();
        elevation
                .polygon(
                        Pen.STEEL,
                        Point.at(end, 0),
                        Point.at(notchEnd, 0),
                        Point.at(notchEnd, -beam.nt()),
                        Point.at(beamStart, -beam.nt()),
                        Point.at(beamStart, beam.nb() - h),
                        Point.at(notchEnd, beam.nb() - h),
                        Point.at(notchEnd, -h),
                        Point.at(end, -h))
                .line(Pen.THIN, Point.at(beam.nt() > 0 ? notchEnd : beamStart, -shape.tf()), Point.at(end, -shape.tf()))
                .line(
                        Pen.THIN,
                        Point.at(beam.nb() > 0 ? notchEnd : beamStart, shape.tf() - h),
                        Point.at(end, shape.tf() - h));
        if (beam.isNotched()) {
            double face = beam.nt() > 0 ? 0 : -h;
            elevation
                    .dimension(Side.ABOVE, 1, Point.at(beamStart, face), Point.at(notchEnd, face), "l_{n}")
                    .dimension(Side.LEFT, 1, Point.at(notchEnd, 0), Point.at(beamStart, -beam.nt()), "")
                    .dimension(Side.LEFT, 1, Point.at(notchEnd, -h), Point.at(beamStart, beam.nb() - h), "");
        }
    }

    private void beamInSection() {
        Shapes.beamSection(section, Pen.CUT, beam.shape());
    }

    private void legOnWeb(WebSide side) {
        BoltGrid bolts = side.bolts();
        double top = -plate.top();
        double bottom = top - plate.h();
        double web = beam.shape().tw() / 2;
        elevation
                .rectangle(Pen.PLATE, Point.at(0, top), Point.at(side.projection(), bottom))
                .line(Pen.HIDDEN, Point.at(side.gap(), top), Point.at(side.gap(), bottom));
        for (double face : plate.count() == 1 ? new double[] {1} : new double[] {1, -1}) {
            section.rectangle(Pen.PLATE, Point.at(face * web, top), Point.at(face * (web + plate.t()), bottom));
        }
        List<Point> lines = new ArrayList<>(List.of(Point.at(0, bottom)));
        for (int line = 0; line < bolts.n2(); line++) {
            double x = side.firstLine() + line * bolts.p2();
            heights(bolts)
                    .forEach(y -> elevation.hole(Point.at(x, y), bolts.bolt().d0()));
            lines.add(Point.at(x, bottom + bolts.e1u()));
        }
        lines.add(Point.at(side.projection(), bottom));
        heights(bolts)
                .forEach(y -> section.bolt(
                        Point.at(-web - (plate.count() - 1) * plate.t(), y),
                        Point.at(web + plate.t(), y),
                        bolts.bolt().d()));
        double underside = beam.nb() - beam.shape().h();
        elevation
                .chain(Side.BELOW, 1, lines)
                .dimension(Side.BELOW, 2, Point.at(0, underside), Point.at(side.gap(), underside), "gap");
    }

    /** With {@code ownRows}, its rows may differ from those that the elevation measures. */
    private void legOnSupport(SupportSide side, boolean ownRows) {
        BoltGrid bolts = side.bolts();
        double top = -plate.top();
        double bottom = top - plate.h();
        double edge = bolts.width() / 2 + bolts.e2();
        elevation.rectangle(Pen.PLATE, Point.at(0, top), Point.at(plate.t(), bottom));
        heights(bolts)
                .forEach(y -> elevation.bolt(
                        Point.at(plate.t(), y),
                        Point.at(-wall(), y),
                        bolts.bolt().d()));
        section.rectangle(Pen.PLATE, Point.at(-edge, top), Point.at(edge, bottom));
        List<Point> lines = new ArrayList<>(List.of(Point.at(-edge, bottom)));
        for (int line = 0; line < bolts.n2(); line++) {
            double x = line * bolts.p2() - bolts.width() / 2;
            heights(bolts)
                    .forEach(y -> section.hole(Point.at(x, y), bolts.bolt().d0()));
            lines.add(Point.at(x, bottom + bolts.e1u()));
        }
        lines.add(Point.at(edge, bottom));
        section.chain(Side.BELOW, 1, lines);
        if (ownRows) {
            section.chain(Side.RIGHT, 1, levels(bolts, edge));
        }
    }

    /** The top of the plate, its rows and its lower edge. */
    private List<Point> levels(BoltGrid bolts, double x) {
        return Stream.of(List.of(-plate.top()), heights(bolts), List.of(-plate.top() - plate.h()))
                .flatMap(List::stream)
                .map(y -> Point.at(x, y))
                .toList();
    }

    private List<Double> heights(BoltGrid bolts) {
        return IntStream.range(0, bolts.n1())
                .mapToObj(row -> -plate.top() - bolts.e1() - row * bolts.p1())
                .toList();
    }
}
