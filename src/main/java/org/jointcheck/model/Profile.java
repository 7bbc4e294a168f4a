package org.jointcheck.model;

import java.util.Comparator;
import java.util.List;
import org.jointcheck.input.InputError;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.steel.Forming;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A model's section and its steel, as far as they are understood.
 *
 * @param written the section's name in the model
 * @param spelling that of the tables; empty for a section that is known by its dimensions alone, or not at all
 * @param area in mm²
 * @param process null unless the name tells it
 * @param faults one for the section and one for the grade, if they are not understood
 */
public record Profile(
        String written,
        String spelling,
        Outline outline,
        double area,
        @Nullable Forming process,
        Steel steel,
        List<InputError> faults) {

    /** The thinner wall or flange first, then the smaller, then the weaker. */
    static final Comparator<Profile> BY_WALL = Comparator.<Profile>comparingDouble(profile -> profile.outline.tf())
            .thenComparingDouble(Profile::area)
            .thenComparingDouble(profile -> profile.steel.fy());

    /**
     * A grade of the tables, or else the strengths that the model gives.
     *
     * @param grade empty if it is not understood
     * @param fy in N/mm²; the grade's nominal one, unless {@code fu} is given
     * @param fu 0 unless the strengths are the model's own
     */
    public record Steel(String grade, double fy, double fu) {
        public boolean hasOwnStrengths() {
            return fu > 0;
        }

        public String name() {
            return grade.isEmpty() && fy > 0 ? "fy " + Numbers.brief(fy) : grade;
        }
    }

    public String name() {
        return spelling.isEmpty() ? written : spelling;
    }

    public Outline.Form form() {
        return outline.form();
    }

    public boolean hasSectionOf(Profile other) {
        return outline.hasDimensions() ? outline.agreesWith(other.outline) : written.equals(other.written);
    }

    boolean isSameAs(Profile other) {
        return hasSectionOf(other) && steel.equals(other.steel);
    }

    /** This section in the weaker steel of the two: a joint is no stronger than either side of it. */
    public Profile noStrongerThan(Profile other) {
        return other.steel.fy < steel.fy
                ? new Profile(written, spelling, outline, area, process, other.steel, faults)
                : this;
    }
}
