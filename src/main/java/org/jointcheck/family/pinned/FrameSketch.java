package org.jointcheck.family.pinned;

import java.util.Objects;
import java.util.Optional;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.steel.ISection;
import org.jointcheck.text.Keywords;

/** The members that a classified joint connects, shortened. The origin is where the top of the beam meets the joint. */
final class FrameSketch {
    private FrameSketch() {}

    /** Empty without a beam. */
    static Optional<Figure> of(CheckedItem<ClassificationInput> item) {
        ClassificationInput input = item.input();
        if (input.beam() == null) {
            return Optional.empty();
        }
        ISection beam = input.beam()
                .read("beam", item.catalogue(), item.unheardRemarks())
                .shape();
        double h = beam.h();
        Point end = Point.at(3 * h, -h);
        Sketch sketch = new Sketch("Members");
        View view = sketch.view("Elevation, shortened; "
                + Keywords.of(Objects.requireNonNullElse(input.frame(), Bracing.BRACED)) + " frame");
        ClassificationInput.ColumnInput column = input.column();
        Shapes.beam(view, beam, column == null ? -h : 0, end.x());
        if (column != null) {
            ISection shape = column.profile()
                    .read("column", item.catalogue(), item.unheardRemarks())
                    .shape();
            double foot = -1.5 * h;
            Shapes.column(view, shape, column.position() == Position.TOP ? 0 : h / 2, foot);
            view.dimension(Side.BELOW, 1, Point.at(-shape.h(), foot), Point.at(0, foot), "h_{c}");
            if (column.height() != null) {
                view.dimensionSaying(
                        Side.LEFT,
                        1,
                        Point.at(-shape.h(), foot),
                        Point.at(-shape.h(), -h / 2),
                        Shapes.dimension("L_{c}", column.height()));
            }
        }
        view.bar(Pen.ACCENT, Point.ORIGIN, Point.at(0, -h), h / 30)
                .moment(Point.at(h / 6, -h / 2), 60, -60, "M_{j}")
                .dimension(Side.RIGHT, 1, end, end.plus(0, h), "h");
        if (input.span() != null) {
            view.dimensionSaying(Side.BELOW, 1, Point.at(0, -h), end, Shapes.dimension("L", input.span()));
        }
        return Optional.of(sketch.figure());
    }
}
