package org.jointcheck.steel;

import org.jspecify.annotations.Nullable;

/**
 * The steel of one part.
 *
 * @param grade null where only strengths were given
 */
public record Steel(
        @Nullable Grade grade, double fy, @Nullable Double fu) {
    /** The yield strength that names the grade; without a grade, the one given. */
    public double nominalFy() {
        return grade == null ? fy : grade.nominalFy();
    }

    /** What a limit on the grade is compared with: a thick plate of a high grade is still of that grade. */
    public double highestFy() {
        return Math.max(fy, nominalFy());
    }
}
