package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;

/**
 * The geometry of a fin plate, or of the legs of two cleats that are bolted to the beam web.
 *
 * @param z from the face of the support to the centroid of the bolts
 * @param gap from the face of the support to the end of the beam
 */
public record WebSide(BeamEnd beam, Support support, Plate plate, BoltGrid bolts, double z, double gap) implements Leg {
    /** From the face of the support to the nearest line of bolts. */
    public double firstLine() {
        return z - bolts.width() / 2;
    }

    /** From the face of the support to the free edge of the plate. */
    public double projection() {
        return z + bolts.width() / 2 + bolts.e2();
    }

    /** From the end of the beam to the nearest line of bolts. */
    public double e2b() {
        return firstLine() - gap;
    }

    /** From the first row to the top of the beam, or to its notch. */
    public double e1bTop() {
        return plate.top() + bolts.e1() - beam.nt();
    }

    /** From the last row to the underside of the beam, or to its notch. */
    public double e1bBottom() {
        return plate.he() + bolts.e1u() - beam.nb();
    }

    /** The smaller of those two. */
    double e1b() {
        return Math.min(e1bTop(), e1bBottom());
    }

    /** Makes the item invalid if it cannot be built. */
    public void vet(Remarks remarks) {
        if (plate.projects()) {
            throw remarks.stop(
                    plate.group() + ".top",
                    "puts the " + plate.group() + " beyond the " + (plate.top() < 0 ? "top" : "underside")
                            + " of the beam");
        }
        bolts.vet(plate, beam, remarks);
        bolts.bolt().requireClear(e2b(), "the end of the beam", "z", remarks);
        remarks.stopIfInvalid();
        remarks.require(
                Tolerance.below(
                        bolts.n1() * bolts.bolt().d0() * beam.shape().tw(),
                        beam.profile().shearArea()),
                "beam.Av",
                "is no more than the holes take from the web");
    }
}
