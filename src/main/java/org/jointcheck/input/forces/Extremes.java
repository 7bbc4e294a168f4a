package org.jointcheck.input.forces;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;

/** The largest forces along a member under one load, taken to act together. */
final class Extremes {
    private final List<Section> sections;

    private Extremes(List<Section> sections) {
        this.sections = sections;
    }

    /** One set of forces; where N changes its sign, one with the compression and a second with the tension. */
    static List<Section> of(List<Section> sections) {
        Extremes extremes = new Extremes(sections);
        DoubleSummaryStatistics axial = extremes.values(Force.N).summaryStatistics();
        DoubleStream governing = axial.getMin() < 0 && axial.getMax() > 0
                ? DoubleStream.of(axial.getMin(), axial.getMax())
                : DoubleStream.of(
                        axial.getCount() == 0
                                ? SectionForces.ABSENT
                                : axial.getMin() < 0 ? axial.getMin() : axial.getMax());
        List<Station> rows =
                sections.stream().flatMap(section -> section.rows().stream()).toList();
        return governing
                .mapToObj(n -> new Section(
                        Double.NaN, SectionForces.of(force -> force == Force.N ? n : extremes.largest(force)), rows))
                .toList();
    }

    private DoubleStream values(Force force) {
        return sections.stream().mapToDouble(section -> section.get(force)).filter(value -> !Double.isNaN(value));
    }

    private double largest(Force force) {
        DoubleStream between = switch (force) {
            case MY -> peaks(force, Force.VZ);
            case MZ -> peaks(force, Force.VY);
            default -> DoubleStream.empty();
        };
        return DoubleStream.concat(values(force).map(Math::abs), between).max().orElse(SectionForces.ABSENT);
    }

    /** Where a shear changes its sign between two rows, the moment peaks: at most as high as under a point load. */
    private DoubleStream peaks(Force moment, Force shear) {
        return IntStream.range(1, sections.size())
                .filter(i -> sections.get(i - 1).get(shear) * sections.get(i).get(shear) < 0)
                .mapToDouble(i -> {
                    Section one = sections.get(i - 1);
                    Section two = sections.get(i);
                    double v1 = size(one, shear);
                    double v2 = size(two, shear);
                    double apart = two.position() - one.position();
                    return (size(one, moment) * v2 + size(two, moment) * v1 + v1 * v2 * apart) / (v1 + v2);
                });
    }

    private static double size(Section section, Force force) {
        return section.forces().has(force) ? Math.abs(section.get(force)) : 0;
    }
}
