package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;

/**
 * A plate or cleat in its place on the beam.
 *
 * @param group the name of its fields
 * @param count how many lie side by side on the beam web
 * @param top from the top of the beam to the plate
 * @param he from the plate to the underside of the beam
 */
public record Plate(String group, double h, double t, int count, double top, double he) {
    public static Plate place(String group, PlateInput input, int count, BeamEnd beam, Remarks remarks) {
        double spare = beam.shape().h() - input.h();
        double centred = beam.isNotched() ? Math.max(beam.nt(), Math.min(spare / 2, spare - beam.nb())) : spare / 2;
        double top = remarks.orAssume(input.top(), group + ".top", centred);
        return new Plate(group, input.h(), input.t(), count, top, Tolerance.equal(top, spare) ? 0 : spare - top);
    }

    /** Whether it reaches beyond a flange of the beam. */
    public boolean projects() {
        return top < 0 || he < 0;
    }
}
