package org.jointcheck.family.pinned;

import java.util.Objects;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A group of bolts in its plate. With one row or line, that pitch is 0.
 *
 * @param e1u from the last row to the lower edge of the plate
 */
public record BoltGrid(Bolt bolt, int n1, int n2, double e1, double p1, double e1u, double e2, double p2) {

    /** The bolts of a plate that lies against the support, and is symmetric about the beam web. */
    static BoltGrid acrossWeb(BoltsInput input, Bolt bolt, PlateInput plate, Remarks remarks) {
        int n2 = Objects.requireNonNullElse(input.n2(), 2);
        double p2 = pitch(n2, input.p2(), bolt.group() + ".p2", remarks);
        Double b = plate.b();
        double e2 = edge(input, b == null ? null : (b - (n2 - 1) * p2) / 2, bolt, remarks);
        if (n2 == 2) {
            requireWidth(b, p2 + 2 * e2, "p2 + 2·e2", remarks);
        }
        return of(input, bolt, plate, n2, e2, p2, remarks);
    }

    /** The bolts of a plate that lies along the beam web, with their centroid at {@code z} from the support. */
    static BoltGrid alongWeb(BoltsInput input, Bolt bolt, PlateInput plate, double z, Remarks remarks) {
        int n2 = remarks.orAssume(input.n2(), bolt.group() + ".n2", 1);
        double p2 = pitch(n2, input.p2(), bolt.group() + ".p2", remarks);
        double outerLine = z + (n2 - 1) * p2 / 2;
        Double b = plate.b();
        double e2 = edge(input, b == null ? null : b - outerLine, bolt, remarks);
        requireWidth(b, outerLine + e2, "z + (n2 − 1)·p2/2 + e2", remarks);
        return of(input, bolt, plate, n2, e2, p2, remarks);
    }

    private static BoltGrid of(
            BoltsInput input, Bolt bolt, PlateInput plate, int n2, double e2, double p2, Remarks remarks) {
        double p1 = pitch(input.n1(), input.p1(), bolt.group() + ".p1", remarks);
        return new BoltGrid(
                bolt, input.n1(), n2, input.e1(), p1, plate.h() - input.e1() - (input.n1() - 1) * p1, e2, p2);
    }

    private static double pitch(int count, @Nullable Double given, String field, Remarks remarks) {
        return count == 1 ? 0 : remarks.required(given, field, "is required: it is the distance between the bolts");
    }

    private static double edge(BoltsInput input, @Nullable Double fromWidth, Bolt bolt, Remarks remarks) {
        return input.e2() != null
                ? input.e2()
                : remarks.required(fromWidth, bolt.group() + ".e2", "is required where no plate.b gives it");
    }

    private static void requireWidth(@Nullable Double given, double fromBolts, String sum, Remarks remarks) {
        if (given != null && !Spacing.agrees(given, fromBolts)) {
            remarks.invalid("plate.b", "contradicts the bolts: " + sum + " = " + Unit.LENGTH.format(fromBolts));
        }
    }

    /** The path of one of its fields. */
    public String field(String name) {
        return bolt.group() + "." + name;
    }

    /** From the first row to the last. */
    public double height() {
        return (n1 - 1) * p1;
    }

    /** From the first line to the last. */
    public double width() {
        return (n2 - 1) * p2;
    }

    /** Makes the item invalid if a hole cuts another, an edge of the plate, a flange or a notch. */
    void vet(Plate plate, BeamEnd beam, Remarks remarks) {
        double tf = beam.shape().tf();
        bolt.requireClear(e1, "the top edge of the " + plate.group(), field("e1"), remarks);
        bolt.requireClear(e1u, "the bottom edge of the " + plate.group(), field("e1"), remarks);
        bolt.requireClear(
                plate.top() + e1 - Math.max(tf, beam.nt()),
                beam.nt() > 0 ? "the top notch" : "the top flange",
                field("e1"),
                remarks);
        bolt.requireClear(
                plate.he() + e1u - Math.max(tf, beam.nb()),
                beam.nb() > 0 ? "the bottom notch" : "the bottom flange",
                field("e1"),
                remarks);
        bolt.requireClear(e2, "the side edge of the " + plate.group(), field("e2"), remarks);
        if (n1 > 1) {
            bolt.requireApart(p1, field("p1"), remarks);
        }
        if (n2 > 1) {
            bolt.requireApart(p2, field("p2"), remarks);
        }
    }
}
