package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.result.Measure;
import org.jointcheck.steel.ISection;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;

/** The fewest lines and rows of bolts first, spread over the web; then the thinnest plate and weld. */
final class FinPlateSizing extends Sizing {
    /** Between the lines, in holes, where the item has only one. */
    private static final double USUAL_PITCH = 3;

    /** The straight part of the web that no notch cuts, by its depths below the top of the beam. */
    private record Web(double from, double to) {
        static Web of(BeamEnd beam) {
            ISection shape = beam.shape();
            double root = shape.tf() + shape.r();
            return new Web(Math.max(root, beam.nt()), shape.h() - Math.max(root, beam.nb()));
        }

        double height() {
            return to - from;
        }
    }

    FinPlateSizing(Brief brief) {
        super(brief);
    }

    @Override
    List<Loop> loops() {
        return List.of(
                Loop.over("bolts.n2", Stock.whole(1, 4)),
                Loop.over("bolts.n1", Stock.whole(2, 10)),
                PLATE,
                Loop.following("bolts.p1", this::widestPitch),
                WELD);
    }

    @Override
    Optional<Design> complete(Design design) {
        Optional<Design> lined = isFree("bolts.n2") ? withLines(design) : Optional.of(design);
        return isFree("bolts.n1") || isFree("bolts.p1") ? lined.flatMap(this::withRows) : lined;
    }

    /** The line nearest the support stays where it is. */
    private Optional<Design> withLines(Design design) {
        Design item = brief.item();
        double halfWidth = (item.number("bolts.n2").orElse(1) - 1)
                * item.number("bolts.p2").orElse(0)
                / 2;
        double z = item.required("z");
        Design open = withoutWidth(design, width -> width - z - halfWidth);
        double gaps = design.required("bolts.n2") - 1;
        return hole(design).map(hole -> {
            double pitch = design.number("bolts.p2").orElse(Math.ceil(USUAL_PITCH * hole));
            return derive(gaps > 0 ? open.with("bolts.p2", pitch) : open, "z", z - halfWidth + gaps * pitch / 2);
        });
    }

    private Optional<Design> withRows(Design design) {
        double gaps = design.required("bolts.n1") - 1;
        if (gaps > 0 && design.number("bolts.p1").isEmpty()) {
            return widestPitch(design).stream().findFirst().flatMap(pitch -> withRows(design.with("bolts.p1", pitch)));
        }
        double height = isFree("plate.h")
                ? design.required("plate.h")
                : 2 * design.required("bolts.e1")
                        + gaps * design.number("bolts.p1").orElse(0);
        return beam(design)
                .map(Web::of)
                .filter(web -> Tolerance.atMost(height, web.height()))
                .map(web ->
                        derive(design.with("plate.h", height), "plate.top", web.from() + (web.height() - height) / 2));
    }

    /** The widest whole pitch that the web and the rules allow; none if that is too close. */
    private List<String> widestPitch(Design design) {
        double gaps = Math.max(1, design.required("bolts.n1") - 1);
        double room = beam(design).map(Web::of).map(Web::height).orElse(0.0) - 2 * design.required("bolts.e1");
        double filling = widestThatFits(design, Math.floor(room / gaps + ROUNDING));
        Optional<Trial> trial = validAt(design, filling);
        double most = trial.flatMap(each -> each.limit("/bolts/spacing-max", "p1"))
                .map(Measure.Limit::max)
                .orElse(filling);
        double least = trial.flatMap(each -> each.limit("/bolts/spacing-min", "p1"))
                .map(Measure.Limit::min)
                .orElse(0.0);
        double pitch = Math.min(filling, Math.floor(most + ROUNDING));
        return trial.isPresent() && Tolerance.atMost(least, pitch) ? List.of(Numbers.exact(pitch)) : List.of();
    }

    /** The support may leave less room than the web does. Holes that touch bound the search from below. */
    private double widestThatFits(Design design, double filling) {
        double fits = Math.floor(hole(design).orElse(filling)) + 1;
        if (fits >= filling
                || validAt(design, filling).isPresent()
                || validAt(design, fits).isEmpty()) {
            return filling;
        }
        double tooWide = filling;
        while (tooWide - fits > 1) {
            double middle = Math.floor((fits + tooWide) / 2);
            if (validAt(design, middle).isPresent()) {
                fits = middle;
            } else {
                tooWide = middle;
            }
        }
        return fits;
    }

    private Optional<Trial> validAt(Design design, double pitch) {
        return pitch > 0
                ? complete(design.with("bolts.p1", pitch))
                        .map(brief.trials()::of)
                        .filter(Trial::isValid)
                : Optional.empty();
    }
}
