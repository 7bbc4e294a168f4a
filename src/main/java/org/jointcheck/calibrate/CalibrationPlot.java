package org.jointcheck.calibrate;

import java.util.List;
import org.jointcheck.drawing.Chart;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;

/** The tests over the rule's values, with the mean and design lines. */
public final class CalibrationPlot {
    private static final double SIDE = 280;

    private CalibrationPlot() {}

    public static Figure of(Calibration calibration) {
        Sample sample = calibration.sample();
        String unit = " [" + sample.unit().symbol() + "]";
        double reach = 1.1
                * sample.specimens().stream()
                        .mapToDouble(Specimen::predicted)
                        .max()
                        .orElseThrow();
        return new Chart(
                        sample.rule().id() + " against test." + sample.test(),
                        "r_{t}" + unit + " by " + Markup.literal(sample.rule().id()),
                        "r_{e}" + unit + ", test." + Markup.literal(sample.test()))
                .sized(SIDE, SIDE)
                .line("the rule as it stands, r_{e} = r_{t}", Pen.AXIS, ray(1, reach))
                .line(
                        "mean, b = " + Numbers.significant(calibration.meanCorrection(), 3),
                        Pen.CURVE,
                        ray(calibration.meanCorrection(), reach))
                .line(
                        "design factor " + Numbers.significant(calibration.designFactor(), 3),
                        Pen.SECOND_CURVE,
                        ray(calibration.designFactor(), reach))
                .dots(
                        Counts.of(sample.specimens().size(), "specimen"),
                        Pen.ACCENT,
                        sample.specimens().stream()
                                .map(each -> Point.at(each.predicted(), each.tested()))
                                .toList())
                .figure();
    }

    private static List<Point> ray(double slope, double reach) {
        return List.of(Point.ORIGIN, Point.at(reach, slope * reach));
    }
}
