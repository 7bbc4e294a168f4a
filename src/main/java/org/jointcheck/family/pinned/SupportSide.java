package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a header plate, or of the legs of two cleats that are bolted to the support.
 *
 * @param stem the width between the two lines of bolts that the beam web takes, with its welds or cleats
 */
public record SupportSide(BeamEnd beam, Support support, Plate plate, BoltGrid bolts, double stem) implements Leg {
    /** A header plate; {@code throat} is that of its welds to the web. Call {@link #vet} unless it is out of scope. */
    public static SupportSide ofHeaderPlate(
            BeamEnd beam,
            Support support,
            PlateInput plate,
            BoltsInput bolts,
            Bolt bolt,
            @Nullable Double throat,
            Remarks remarks) {
        return new SupportSide(
                beam,
                support,
                Plate.place("plate", plate, 1, beam, remarks),
                BoltGrid.acrossWeb(bolts, bolt, plate, remarks),
                beam.shape().tw() + 2 * Weld.leg(throat));
    }

    /** From a bolt to the edge of the column flange; null unless that is known. */
    public @Nullable Double e2s() {
        return support.flangeOf().map(column -> (column.b() - bolts.p2()) / 2).orElse(null);
    }

    /** Makes the item invalid if it cannot be built. */
    public void vet(Remarks remarks) {
        if (plate.count() == 1) {
            remarks.require(
                    Tolerance.atMost(beam.nt(), plate.top()) && Tolerance.atMost(beam.nb(), plate.he()),
                    "plate.top",
                    "the plate overhangs the notch");
        }
        bolts.vet(plate, beam, remarks);
        if (bolts.n2() != 2) {
            return;
        }
        Bolt bolt = bolts.bolt();
        String gauge = bolts.field("p2");
        bolt.requireClear(
                (bolts.p2() - stem) / 2,
                plate.count() == 1 ? "the beam web or its weld" : "the root of the cleat",
                gauge,
                remarks);
        support.flangeOf().ifPresent(column -> {
            bolt.requireClear(
                    (bolts.p2() - column.tw()) / 2 - column.r(), "the root fillet of the column", gauge, remarks);
            bolt.requireClear((column.b() - bolts.p2()) / 2, "the edge of the column flange", gauge, remarks);
        });
    }
}
