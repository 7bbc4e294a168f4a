package org.jointcheck.family.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;

/** Gathers the facts of one gusset connection. */
final class GussetFacts {
    private static final String PLATE = "plate";
    private static final double RIGHT_ANGLE = 90;

    private final GussetInput input;
    private final Catalogue catalogue;
    private final Remarks remarks;
    private final List<Record> facts = new ArrayList<>();

    private GussetFacts(GussetInput input, Catalogue catalogue, Remarks remarks) {
        this.input = input;
        this.catalogue = catalogue;
        this.remarks = remarks;
    }

    static Facts of(GussetInput input, Catalogue catalogue, Remarks remarks) {
        return new GussetFacts(input, catalogue, remarks).gather();
    }

    private Facts gather() {
        GussetInput.Plate plate = input.plate();
        BoltLine line = input.bolts().line();
        AngleSet angles = input.angles().read("angles", catalogue, remarks);
        double t = angles.section().t();
        Strength angleSteel = strength(input.angles().steel(), t, angles.group());
        Strength plateSteel = strength(plate.steel(), plate.t(), PLATE);
        Bolt bolt = input.bolts().bolt().read("bolts", catalogue, remarks);
        vet(bolt);
        LoadCases<GussetInput.Load> loads = new LoadCases<>(input.loads(), remarks);
        FurtherForces further = FurtherForces.of(loads, GussetInput.Load::further);

        facts.addAll(List.of(
                bolt,
                angles.bolted(bolt, line, remarks),
                angles.asTie(bolt.d0(), angleSteel.fy(), angleSteel.fu(), false),
                new Gusset(
                        plate.t(),
                        remarks.orAssume(plate.width(), "plate.width", 2 * plate.e2()),
                        plateSteel.fy(),
                        plateSteel.fu(),
                        Math.max(angleSteel.highestFy(), plateSteel.highestFy()),
                        !input.angles().steel().isBeyondTable(t, catalogue)
                                && !plate.steel().isBeyondTable(plate.t(), catalogue),
                        line.n2(),
                        line.length()),
                new Ply(
                        angles.group(),
                        angles.count() * t,
                        input.bolts().e1(),
                        line.e2(),
                        angleSteel.fy(),
                        angleSteel.fu()),
                new Ply(PLATE, plate.t(), plate.e1(), plate.e2(), plateSteel.fy(), plateSteel.fu()),
                new Forces(
                        loads.force(GussetInput.Load::N),
                        further.Vy(),
                        loads.force(GussetInput.Load::V),
                        further.M(),
                        further.Mz(),
                        further.T())));
        addSpacings(bolt, angles.count() == 2 ? t : Math.min(t, plate.t()));
        addWeld(plateSteel, loads);
        return loads.with(facts, GussetInput.Load::hasForce);
    }

    /** A wall beyond the table of grades is out of scope rather than invalid, so it is read as a thin one. */
    private Strength strength(SteelInput steel, double thickness, String group) {
        return Strength.read(
                steel, steel.isBeyondTable(thickness, catalogue) ? 0 : thickness, group, catalogue, remarks);
    }

    private void vet(Bolt bolt) {
        GussetInput.Plate plate = input.plate();
        bolt.requireClear(input.bolts().e1(), "the end of the angle", "bolts.e1", remarks);
        bolt.requireClear(plate.e1(), "the end of the plate", "plate.e1", remarks);
        bolt.requireClear(plate.e2(), "the side edge of the plate", "plate.e2", remarks);
        remarks.require(
                plate.width() == null || plate.width() > bolt.d0(),
                "plate.width",
                "is no more than the hole of " + Unit.LENGTH.format(bolt.d0()));
        remarks.require(
                input.weld() == null || input.weld().angle() <= RIGHT_ANGLE,
                "weld.angle",
                "must be the acute angle in degrees, from 0 to 90");
    }

    private void addSpacings(Bolt bolt, double outerThickness) {
        BoltLine line = input.bolts().line();
        List<Spacing> spacings = new ArrayList<>(List.of(
                Spacing.toEdge("bolts.e1", input.bolts().e1(), bolt),
                Spacing.toEdge("bolts.e2", line.e2(), bolt),
                Spacing.toEdge("plate.e1", input.plate().e1(), bolt)));
        Optional.ofNullable(line.pitch()).ifPresent(pitch -> spacings.add(Spacing.alongForce("bolts.p1", pitch, bolt)));
        facts.addAll(spacings);
        // Beside the angles the plate lies free, so no joint opens there and its side edge has no upper limit.
        facts.add(Spacing.toEdge("plate.e2", input.plate().e2(), bolt));
        if (input.exposed()) {
            spacings.forEach(spacing -> facts.add(spacing.exposed(outerThickness)));
        }
    }

    private void addWeld(Strength plateSteel, LoadCases<GussetInput.Load> loads) {
        GussetInput.Fillets weld = input.weld();
        GussetInput.Support support = input.support();
        double wall = support == null || support.t() == null ? 0 : support.t();
        facts.add(Weld.between(
                "",
                weld == null ? null : weld.a(),
                Math.max(input.plate().t(), wall),
                wall > 0 ? Math.min(input.plate().t(), wall) : input.plate().t(),
                plateSteel,
                support == null ? null : Strength.readIfGiven(support.steel(), wall, "support", catalogue, remarks)));

        double angle = weld == null ? 0 : weld.angle();
        double along = StrictMath.sin(Math.toRadians(RIGHT_ANGLE - angle));
        double across = StrictMath.sin(Math.toRadians(angle));
        double arm = weld == null ? 0 : weld.e();
        facts.add(new FilletPair(
                weld == null ? null : weld.length(),
                false,
                loads.force(load -> load.N() * along),
                loads.force(load -> load.N() * across),
                loads.force(load -> load.N() * across * arm),
                loads.truth(load -> false),
                null));
    }
}
