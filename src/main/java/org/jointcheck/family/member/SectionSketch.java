package org.jointcheck.family.member;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.Side;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.common.Shapes;
import org.jointcheck.text.Markup;

/** The cross-section of a member, with its axes. */
final class SectionSketch {
    /** The gap that is drawn between two angles, as a share of their thickness. */
    private static final double PACKING = 1.5;

    private SectionSketch() {}

    static Figure of(CheckedItem<MemberInput> item) {
        Sketch sketch = new Sketch("Cross-section");
        String name = item.input().section().section();
        View view = sketch.view(name == null ? "Section" : Markup.literal(name));
        item.first(Angles.class)
                .ifPresentOrElse(
                        angles -> dimensionedAngles(view, angles),
                        () -> outline(view, item.first(Section.class).orElseThrow()));
        return sketch.figure();
    }

    private static void outline(View view, Section section) {
        double top = section.h() / 2;
        double side = section.b() / 2;
        double webFace = section.open() ? section.tw() / 2 : section.bo() / 2;
        if (section.tube()) {
            view.tube(Point.ORIGIN, section.h(), section.b(), section.tw(), section.r());
        } else if (section.open()) {
            view.iSection(Pen.CUT, Point.ORIGIN, section.h(), section.b(), section.tw(), section.tf());
        } else {
            double inner = top - section.tf();
            for (int sign : new int[] {-1, 1}) {
                view.rectangle(Pen.CUT, Point.at(-side, sign * top), Point.at(side, sign * inner))
                        .rectangle(
                                Pen.CUT,
                                Point.at(sign * webFace, inner),
                                Point.at(sign * (webFace - section.tw()), -inner));
            }
        }
        double reach = 0.08 * Math.max(section.h(), section.b());
        view.line(Pen.AXIS, Point.at(-side - reach, 0), Point.at(side + reach, 0))
                .line(Pen.AXIS, Point.at(0, top + reach), Point.at(0, -top - reach))
                .text(Point.at(-side - 1.6 * reach, 0), "y")
                .text(Point.at(0, -top - 1.6 * reach), "z")
                .dimension(Side.ABOVE, 1, Point.at(-side, top), Point.at(side, top), "b")
                .dimension(Side.RIGHT, 1, Point.at(side, -top), Point.at(side, top), "h")
                .label(
                        Point.at(section.tw() / 2 - webFace, top / 2),
                        -24,
                        0,
                        Shapes.dimension(section.tube() ? "t" : "t_{w}", section.tw()));
        if (!section.tube()) {
            view.label(Point.at(-0.9 * side, section.tf() / 2 - top), -18, 10, Shapes.dimension("t_{f}", section.tf()));
        }
        if (section.bo() < section.b()) {
            view.dimension(Side.BELOW, 1, Point.at(webFace, -top), Point.at(side, -top), "");
        }
    }

    private static void dimensionedAngles(View view, Angles angles) {
        double back = PACKING * angles.t() / 2;
        angles(view, angles, back, 0);
        view.dimension(Side.BELOW, 1, Point.at(back, 0), Point.at(back + angles.lo(), 0), "")
                .dimension(
                        Side.RIGHT,
                        1,
                        Point.at(back + angles.lo(), 0),
                        Point.at(back + angles.t(), angles.lc()),
                        "connected leg")
                .label(Point.at(back + 0.7 * angles.lo(), angles.t() / 2), 0, 22, Shapes.dimension("t", angles.t()));
        if (angles.e2() != null && angles.dHole() != null) {
            double line = angles.lc() - angles.e2();
            for (int side : sides(angles)) {
                view.rectangle(
                        Pen.VOID,
                        Point.at(side * back, line - angles.dHole() / 2),
                        Point.at(side * (back + angles.t()), line + angles.dHole() / 2));
            }
            view.dimension(Side.LEFT, 1, Point.at(back, line), Point.at(back, angles.lc()), "e_{2}");
        }
    }

    /** Angles in section, with their connected legs upright, their backs at ±{@code back} and their heels at a height. */
    static void angles(View view, Angles angles, double back, double heel) {
        double t = angles.t();
        for (int side : sides(angles)) {
            view.polygon(
                    Pen.CUT,
                    Point.at(side * back, heel),
                    Point.at(side * (back + angles.lo()), heel),
                    Point.at(side * (back + angles.lo()), heel + t),
                    Point.at(side * (back + t), heel + t),
                    Point.at(side * (back + t), heel + angles.lc()),
                    Point.at(side * back, heel + angles.lc()));
        }
    }

    private static List<Integer> sides(Angles angles) {
        return angles.m() > 1 ? List.of(1, -1) : List.of(1);
    }
}
