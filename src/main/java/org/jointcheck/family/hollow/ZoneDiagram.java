package org.jointcheck.family.hollow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.drawing.Chart;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.text.Numbers;

/** Chord slenderness against width ratio for a K gap joint, with the zones that the rules' named formulas bound. */
final class ZoneDiagram {
    /** The standard sets no least slenderness; the diagram starts here unless the joint lies lower. */
    private static final double LOWEST_SHOWN = 10;

    private static final int CURVE_STEPS = 25;

    private ZoneDiagram() {}

    /** Empty for any other joint, and under rules that lack the formulas. */
    static Optional<Figure> of(CheckedItem<?> item) {
        if (!"k-gap".equals(item.assessment().classification().get("action"))) {
            return Optional.empty();
        }
        Chord chord = item.first(Chord.class).orElseThrow();
        double slenderness = Math.max(chord.h0(), chord.b0()) / chord.t0();
        NamedFormulas formulas = item.formulas();
        List<Point> standard = standardZone(formulas, Math.min(LOWEST_SHOWN, Math.floor(slenderness / 10) * 10));
        if (!isKnown(standard)) {
            return Optional.empty();
        }
        List<Point> extended = extendedZone(formulas);
        List<Point> braces = item.all(Brace.class).stream()
                .map(brace -> Point.at(brace.b() / chord.b0(), slenderness))
                .distinct()
                .toList();
        String ratios =
                braces.stream().map(point -> Numbers.significant(point.x(), 3)).collect(Collectors.joining(" and "));
        Chart chart = new Chart(
                        "Chord slenderness against width ratio; the other limits apply as well",
                        "b_{i}/b_{0}",
                        "max(h_{0}, b_{0})/t_{0}")
                .sized(230, 92)
                .area("EN 1993-1-8, Table 7.8", Pen.ZONE, standard)
                .area(
                        "Extended scope, Fleischer 2014 (proposal)",
                        Pen.SECOND_ZONE,
                        isKnown(extended) ? extended : List.of())
                .dots("This joint: " + Numbers.significant(slenderness, 3) + " at " + ratios, Pen.ACCENT, braces);
        return Optional.of(chart.figure());
    }

    private static List<Point> standardZone(NamedFormulas formulas, double lowest) {
        double limit = value(formulas, "slendernessLimit");
        double widest = value(formulas, "betaMax");
        List<Point> corners = new ArrayList<>(List.of(Point.at(widest, limit), Point.at(widest, lowest)));
        for (int step = 0; step <= CURVE_STEPS && Double.isFinite(limit); step++) {
            double slenderness = lowest + (limit - lowest) * step / CURVE_STEPS;
            corners.add(Point.at(value(formulas, "betaMin", slenderness), slenderness));
        }
        return corners;
    }

    private static List<Point> extendedZone(NamedFormulas formulas) {
        double low = value(formulas, "slendernessLimit");
        double high = value(formulas, "slendernessExt");
        double narrow = value(formulas, "betaExtMin");
        double wide = value(formulas, "betaExtMax");
        return List.of(Point.at(narrow, low), Point.at(wide, low), Point.at(wide, high), Point.at(narrow, high));
    }

    private static double value(NamedFormulas formulas, String name, double... arguments) {
        return formulas.value(name, arguments).orElse(Double.NaN);
    }

    private static boolean isKnown(List<Point> corners) {
        return corners.stream().allMatch(corner -> Double.isFinite(corner.x() + corner.y()));
    }
}
