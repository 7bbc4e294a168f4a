package org.jointcheck.steel;

import java.util.List;
import java.util.Optional;

/**
 * A steel grade of the table.
 *
 * @param base the plain grade that it is a quality of, such as S355
 * @param nominalFy the yield strength in its name, which βw and the buckling curves follow whatever the strengths are
 * @param strengths by rising thickness, in any number of bands
 */
public record Grade(String name, String base, double nominalFy, List<Strength> strengths) {
    /** The strengths of a wall up to a thickness. */
    public record Strength(double upTo, double fy, double fu) {}

    /** Beyond the table, those of its last band. */
    Strength nearest(double thickness) {
        return at(thickness).orElse(strengths.get(strengths.size() - 1));
    }

    /** Empty for a wall that is thicker than the table goes. */
    public Optional<Strength> at(double thickness) {
        return strengths.stream()
                .filter(strength -> thickness <= strength.upTo())
                .findFirst();
    }
}
