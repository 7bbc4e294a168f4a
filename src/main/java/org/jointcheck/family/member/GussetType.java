package org.jointcheck.family.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** {@code gusset}: one or two angles bolted to a plate that is welded to a support. */
final class GussetType implements ItemType<GussetInput> {
    private static final String ANGLES = "angles";
    private static final String PLATE = "plate";
    private static final double RIGHT_ANGLE = 90;

    @Override
    public String type() {
        return "gusset";
    }

    @Override
    public String code() {
        return Members.CODE;
    }

    @Override
    public String title() {
        return "Angles bolted to a welded gusset plate";
    }

    @Override
    public Class<GussetInput> input() {
        return GussetInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return List.of(
                Gusset.class,
                Angles.class,
                Tie.class,
                Ply.class,
                Forces.class,
                Bolt.class,
                Spacing.class,
                ExposedSpacing.class,
                Weld.class,
                FilletPair.class);
    }

    @Override
    public List<String> caveats() {
        return List.of("The support of the gusset, fatigue and fire are not checked.");
    }

    @Override
    public List<Figure> figures(CheckedItem<GussetInput> item) {
        return List.of(GussetSketch.of(item));
    }

    @Override
    public Facts facts(GussetInput input, Catalogue catalogue, Remarks remarks) {
        GussetInput.Plate plate = input.plate();
        BoltLine line = input.bolts().line();
        AngleSet angles = input.angles().read(ANGLES + ".", catalogue, remarks);
        double t = angles.section().t();
        WallSteel angleSteel = WallSteel.read(input.angles().steel(), t, ANGLES + ".", catalogue, remarks);
        WallSteel plateSteel = WallSteel.read(plate.steel(), plate.t(), PLATE + ".", catalogue, remarks);
        Strength ofAngles = angleSteel.strength(ANGLES + ".", remarks);
        Strength ofPlate = plateSteel.strength(PLATE + ".", remarks);
        Bolt bolt = input.bolts().bolt().read("bolts", catalogue, remarks);
        double width = remarks.orAssume(plate.width(), "plate.width", 2 * plate.e2());
        vet(input, bolt, remarks);
        LoadCases<GussetInput.Load> loads = new LoadCases<>(input.loads(), remarks);
        Series none = loads.force(load -> 0.0);

        List<Record> facts = new ArrayList<>(angles.bolted(ANGLES, angleSteel.steel(), bolt, line, false, remarks));
        facts.add(bolt);
        facts.add(new Gusset(
                plate.t(),
                width,
                ofPlate.fy(),
                ofPlate.fu(),
                Math.max(ofAngles.highestFy(), ofPlate.highestFy()),
                angleSteel.known() && plateSteel.known(),
                line.n2(),
                line.length()));
        facts.add(new Ply(ANGLES, angles.count() * t, input.bolts().e1(), line.e2(), ofAngles.fy(), ofAngles.fu()));
        facts.add(new Ply(PLATE, plate.t(), plate.e1(), plate.e2(), ofPlate.fy(), ofPlate.fu()));
        facts.add(new Forces(loads.force(GussetInput.Load::N), none, none, none, none, none));
        facts.addAll(spacings(input, bolt, angles.count() == 2 ? t : Math.min(t, plate.t())));
        facts.add(weld(input, ofPlate, catalogue, remarks));
        facts.add(weldForces(input.weld(), loads));
        return loads.with(facts, load -> load.N() != 0);
    }

    private static void vet(GussetInput input, Bolt bolt, Remarks remarks) {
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

    /** {@code outer} is the thickness of the thinner outer part. */
    private static List<Record> spacings(GussetInput input, Bolt bolt, double outer) {
        BoltLine line = input.bolts().line();
        List<Spacing> bounded = new ArrayList<>(List.of(
                Spacing.toEdge("bolts.e1", input.bolts().e1(), bolt),
                Spacing.toEdge("bolts.e2", line.e2(), bolt),
                Spacing.toEdge("plate.e1", input.plate().e1(), bolt)));
        Optional.ofNullable(line.pitch()).ifPresent(pitch -> bounded.add(Spacing.alongForce("bolts.p1", pitch, bolt)));

        List<Record> facts = new ArrayList<>(bounded);
        // Beside the angles the plate lies free, so no joint opens there and its side edge has no upper limit.
        facts.add(Spacing.toEdge("plate.e2", input.plate().e2(), bolt));
        if (input.exposed()) {
            bounded.forEach(each ->
                    facts.add(new ExposedSpacing(each.part(), each.edge(), Objects.requireNonNull(each.s()), outer)));
        }
        return facts;
    }

    private static Weld weld(GussetInput input, Strength plate, Catalogue catalogue, Remarks remarks) {
        GussetInput.Support support = input.support();
        double wall = support == null || support.t() == null ? 0 : support.t();
        return Weld.between(
                "",
                input.weld() == null ? null : input.weld().a(),
                Math.max(input.plate().t(), wall),
                plate,
                support == null ? null : Strength.readIfGiven(support.steel(), wall, "support", catalogue, remarks));
    }

    private static FilletPair weldForces(GussetInput.@Nullable Fillets weld, LoadCases<GussetInput.Load> loads) {
        double angle = weld == null ? 0 : weld.angle();
        double along = StrictMath.sin(Math.toRadians(RIGHT_ANGLE - angle));
        double across = StrictMath.sin(Math.toRadians(angle));
        double arm = weld == null ? 0 : weld.e();
        return new FilletPair(
                weld == null ? null : weld.length(),
                false,
                loads.force(load -> load.N() * along),
                loads.force(load -> load.N() * across),
                loads.force(load -> load.N() * across * arm),
                loads.truth(load -> false));
    }
}
