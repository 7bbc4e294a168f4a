package org.jointcheck.family.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.drawing.Chart;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.type.Checked;
import org.jointcheck.type.Easel;
import org.jointcheck.unit.Unit;

/** Moment against rotation: a joint among the boundaries of its classes, all from the values that the rules have published. */
public final class ClassDiagram {
    private static final double MRAD = 1000;

    /** The rotation shown where no stiffness sets one, in mrad. */
    private static final double USUAL_ROTATION = 30;

    /** How many times the rotation axis is longer than the rigid zone is wide. */
    private static final double WIDTHS = 6;

    private final double stiffness;
    private final double resistance;
    private final double rigid;
    private final double pinned;
    private final double full;
    private final double pinnedMoment;
    private final double top;
    private final double right;

    private ClassDiagram(Checked item, NamedFormulas formulas) {
        stiffness =
                item.assessment().classification().containsKey("stiffness") ? value(item, "SjIni") / MRAD : Double.NaN;
        resistance = value(item, "MjRd");
        rigid = value(item, "SjRigid") / MRAD;
        pinned = value(item, "SjPinned") / MRAD;
        full = value(item, "Mfull");
        pinnedMoment =
                Double.isNaN(full) ? full : formulas.value("pinnedMoment", full).orElse(Double.NaN);
        top = hasStrength() ? 1.1 * Math.max(full, resistance) : rigid * USUAL_ROTATION / WIDTHS;
        right = hasStiffness() ? WIDTHS * top / rigid : USUAL_ROTATION;
    }

    /** Left out if the joint has neither class. */
    public static void classDiagram(String title, Checked item, NamedFormulas formulas, Easel easel) {
        ClassDiagram diagram = new ClassDiagram(item, formulas);
        if (diagram.hasStiffness() || diagram.hasStrength()) {
            easel.start(diagram.chart(title));
        }
    }

    private static double value(Checked item, String key) {
        return Objects.requireNonNullElse(item.value(key), Double.NaN);
    }

    private boolean hasStiffness() {
        return Double.isFinite(stiffness + rigid + pinned);
    }

    private boolean hasStrength() {
        return Double.isFinite(resistance + pinnedMoment);
    }

    private Chart chart(String title) {
        Chart chart = new Chart(title, "Rotation φ in mrad", "M_{j} in kNm")
                .sized(220, 100)
                .including(Point.ORIGIN)
                .including(Point.at(right, top));
        if (hasStiffness()) {
            chart.area(
                            "Rigid: from " + slope(rigid),
                            Pen.ZONE,
                            List.of(Point.ORIGIN, Point.at(0, top), Point.at(top / rigid, top)))
                    .area(
                            "Pinned: up to " + slope(pinned),
                            Pen.SECOND_ZONE,
                            List.of(Point.ORIGIN, Point.at(right, 0), Point.at(right, pinned * right)));
        }
        if (hasStrength()) {
            chart.line("Full-strength: from " + Unit.MOMENT.format(full), Pen.CURVE, level(full))
                    .line("Pinned: up to " + Unit.MOMENT.format(pinnedMoment), Pen.SECOND_CURVE, level(pinnedMoment));
        }
        String figures = Stream.of(
                        hasStiffness() ? slope(stiffness) : "", hasStrength() ? Unit.MOMENT.format(resistance) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return chart.line("This joint: " + figures, Pen.ACCENT, joint());
    }

    /** Up along its initial stiffness, then level at its resistance. */
    private List<Point> joint() {
        if (!hasStiffness()) {
            return level(resistance);
        }
        double moment = hasStrength() ? resistance : top;
        if (stiffness * right <= moment) {
            return List.of(Point.ORIGIN, Point.at(right, stiffness * right));
        }
        return List.of(
                Point.ORIGIN,
                Point.at(moment / stiffness, moment),
                Point.at(hasStrength() ? right : moment / stiffness, moment));
    }

    private List<Point> level(double moment) {
        return List.of(Point.at(0, moment), Point.at(right, moment));
    }

    private static String slope(double perMrad) {
        return Unit.ROTATIONAL_STIFFNESS.format(perMrad * MRAD);
    }
}
