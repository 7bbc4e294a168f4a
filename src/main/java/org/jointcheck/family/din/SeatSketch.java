package org.jointcheck.family.din;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.family.common.Weld;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.steel.ISection;
import org.jspecify.annotations.Nullable;

/** The elevation of a seat and a section through its beam. The origin is where the top of the beam meets the support. */
final class SeatSketch {
    private final SupportSide side;
    private final Seat seat;
    private final ISection beam;
    private final double plateTop;
    private final double plateBottom;
    private final double boltLevel;
    private final double seatTop;
    private final double seatBottom;

    private SeatSketch(SupportSide side, Seat seat) {
        this.side = side;
        this.seat = seat;
        this.beam = side.beam().shape();
        this.plateTop = -side.plate().top();
        this.plateBottom = plateTop - side.plate().h();
        this.boltLevel = plateTop - side.bolts().e1();
        this.seatTop = -beam.h();
        this.seatBottom = seatTop - seat.hK();
    }

    /** {@code throat} is that of the end plate's fillet welds, if it is known. */
    static Figure of(SupportSide side, Seat seat, @Nullable Double throat) {
        SeatSketch drawing = new SeatSketch(side, seat);
        Sketch sketch = new Sketch("Joint");
        drawing.elevation(sketch.view("Elevation"));
        drawing.section(sketch.view("Section through the beam"), throat);
        return sketch.figure();
    }

    private void elevation(View view) {
        double tp = side.plate().t();
        double end = seat.tK() + 0.5 * beam.h();
        Double known = side.support().t();
        double wall = Objects.requireNonNullElse(known, tp);
        double top = side.support().atTop() ? 0 : 0.1 * beam.h();
        double bottom = seatBottom - 0.1 * beam.h();
        side.support()
                .flangeOf()
                .ifPresentOrElse(
                        column -> Shapes.column(view, column, top, bottom),
                        () -> view.rectangle(
                                known == null ? Pen.HIDDEN : Pen.CUT, Point.at(-wall, top), Point.at(0, bottom)));
        Shapes.beam(view, beam, tp, end);
        view.rectangle(Pen.PLATE, Point.at(0, plateTop), Point.at(tp, plateBottom))
                .bolt(
                        Point.at(tp, boltLevel),
                        Point.at(-wall, boltLevel),
                        side.bolts().bolt().d())
                .rectangle(Pen.PLATE, Point.at(0, seatTop), Point.at(seat.tK(), seatBottom))
                .chain(
                        Side.RIGHT,
                        1,
                        List.of(Point.at(tp, plateTop), Point.at(tp, boltLevel), Point.at(tp, plateBottom)))
                .dimension(Side.RIGHT, 2, Point.at(end, 0), Point.at(end, seatTop), "h")
                .dimension(Side.RIGHT, 2, Point.at(end, seatTop), Point.at(seat.tK(), seatBottom), "")
                .label(Point.at(tp / 2, plateTop), 10, 20, Shapes.dimension("t_{p}", tp))
                .label(
                        Point.at(seat.tK() / 2, (seatTop + seatBottom) / 2),
                        10,
                        -28,
                        Shapes.dimension("t_{K}", seat.tK()));
    }

    private void section(View view, @Nullable Double throat) {
        BoltGrid bolts = side.bolts();
        double gauge = bolts.width() / 2;
        double edge = gauge + bolts.e2();
        double half = seat.bK() / 2;
        view.rectangle(Pen.PLATE, Point.at(-edge, plateTop), Point.at(edge, plateBottom))
                .rectangle(Pen.PLATE, Point.at(-half, seatTop), Point.at(half, seatBottom))
                .hole(Point.at(-gauge, boltLevel), bolts.bolt().d0())
                .hole(Point.at(gauge, boltLevel), bolts.bolt().d0())
                .chain(
                        Side.ABOVE,
                        1,
                        Stream.of(-edge, -gauge, gauge, edge)
                                .map(x -> Point.at(x, plateTop))
                                .toList())
                .dimension(Side.BELOW, 1, Point.at(-half, seatBottom), Point.at(half, seatBottom), "b_{K}")
                .label(Point.at(gauge, boltLevel), 24, -14, Shapes.bolts(bolts.n1() * bolts.n2(), bolts.bolt()));
        Shapes.beamSection(view, Pen.CUT, beam);
        if (throat != null) {
            view.label(Point.at(beam.tw() / 2, plateBottom), 20, -20, Shapes.dimension("a", throat));
        }
        if (seat.aK() != null) {
            double leg = Weld.leg(seat.aK());
            for (double x : new double[] {-half - leg / 2, half + leg / 2}) {
                view.bar(Pen.SOLID, Point.at(x, seatTop), Point.at(x, seatBottom), leg);
            }
            if (seat.allRound()) {
                view.rectangle(Pen.SOLID, Point.at(-half - leg, seatBottom), Point.at(half + leg, seatBottom - leg));
            }
            view.label(
                    Point.at(half + leg / 2, (seatTop + seatBottom) / 2),
                    20,
                    -6,
                    Shapes.dimension("a_{K}", seat.aK()) + (seat.allRound() ? ", all round" : ""));
        }
    }
}
