package org.jointcheck.steel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The name of a rectangular hollow section, such as {@code RHS 200x100x8} (h x b x t) or {@code SHS 100x6,3}.
 *
 * @param forming null unless the name tells it, as {@code SHSH} does
 */
public record HollowName(
        double h, double b, double t, @Nullable Forming forming) {

    /** Empty for a name that is refused, or is of another shape. */
    public static Optional<HollowName> parse(String name) {
        return Sections.tube(name)
                .map(tube -> tube instanceof NamedSection.RectangularTube rectangular ? rectangular.size() : null);
    }

    public static boolean isCircular(String name) {
        return Sections.tube(name)
                .filter(NamedSection.RoundTube.class::isInstance)
                .isPresent();
    }

    /** A name that {@link #parse} reads back. */
    public String written() {
        return h == b
                ? Designation.spellTube(SectionSeries.SHS, forming, b, t)
                : Designation.spellTube(SectionSeries.RHS, forming, h, b, t);
    }

    /** The same section laid on its other side. */
    public HollowName rotated() {
        return new HollowName(b, h, t, forming);
    }
}
