package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import org.jointcheck.text.Numbers;

/** The fewest rows of bolts first, on a plate that keeps its end distances; then the thinnest plate and weld. */
final class HeaderPlateSizing extends Sizing {
    /** Between the rows, in holes. */
    private static final double USUAL_PITCH = 3.5;

    private static final double PITCH_STEP = 5;

    HeaderPlateSizing(Brief brief) {
        super(brief);
    }

    @Override
    List<Loop> loops() {
        return List.of(
                Loop.over("bolts.n1", Stock.whole(1, 10)),
                Loop.following(
                        "bolts.p1",
                        design ->
                                usualPitch(design).map(Numbers::exact).stream().toList()),
                PLATE,
                WELD);
    }

    @Override
    Optional<Design> complete(Design design) {
        if (!isFree("bolts.n1") && !isFree("bolts.p1")) {
            return Optional.of(design);
        }
        Design item = brief.item();
        Design open =
                withoutWidth(design, width -> (width - item.number("bolts.p2").orElse(0)) / 2);
        Optional<Design> pitched =
                design.required("bolts.n1") > 1 && design.number("bolts.p1").isEmpty()
                        ? usualPitch(design).map(pitch -> open.with("bolts.p1", pitch))
                        : Optional.of(open);
        double endDistance = item.required("plate.h") - lastRow(item);
        return pitched.map(each -> derive(each, "plate.h", lastRow(each) + endDistance))
                .flatMap(this::placed);
    }

    /** From the top of the plate. */
    private static double lastRow(Design design) {
        return design.required("bolts.e1")
                + (design.required("bolts.n1") - 1) * design.number("bolts.p1").orElse(0);
    }

    /** A plate that is welded to the bottom flange alone stays on it. */
    private Optional<Design> placed(Design design) {
        if (!design.text("plate.welded").orElse("").equalsIgnoreCase("bottom")) {
            return Optional.of(design);
        }
        Design item = brief.item();
        double oldHeight = item.required("plate.h");
        double spare = beam(item).orElseThrow().shape().h() - oldHeight;
        double below = spare - item.number("plate.top").orElse(spare / 2);
        return beam(design)
                .map(beam -> derive(design, "plate.top", beam.shape().h() - below - design.required("plate.h")));
    }

    private Optional<Double> usualPitch(Design design) {
        return hole(design).map(hole -> PITCH_STEP * Math.ceil(USUAL_PITCH * hole / PITCH_STEP - ROUNDING));
    }
}
