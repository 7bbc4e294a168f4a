package org.jointcheck.input.forces;

import java.util.List;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;

/**
 * The forces of one design load at one place of a member.
 *
 * @param position in m; NaN where the table has none
 * @param rows those that the forces come from
 */
record Section(double position, SectionForces forces, List<Station> rows) {

    /** NaN if the table lacks it. */
    double get(Force force) {
        double value = forces.get(force);
        return Math.abs(value) < SectionForces.NOISE ? 0 : value;
    }
}
