package org.jointcheck.family.pinned;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Column;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.Framing;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.family.common.Unrestrained;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jspecify.annotations.Nullable;

/** Gathers the facts of one pinned joint. */
final class PinnedFacts {
    private enum Kind {
        HEADER_PLATE,
        FIN_PLATE,
        CLEATS
    }

    private final BeamEnd beam;
    private final Support support;
    private final Plate plate;
    private final Steels steels;
    private final boolean exposed;
    private final boolean standardDetail;
    private final LoadCases<EndLoad> loads;
    private final EndForces forces;
    private final List<Record> facts = new ArrayList<>();

    PinnedFacts(Leg leg, Steels steels, Setting setting, Remarks remarks) {
        this.beam = leg.beam();
        this.support = leg.support();
        this.plate = leg.plate();
        this.steels = steels;
        this.exposed = setting.exposed();
        this.standardDetail = setting.hingeBasis() == Setting.HingeBasis.STANDARD_DETAIL;
        this.loads = EndLoad.cases(setting.loads(), remarks);
        Spans.requireMillimetres(setting.span(), "span", remarks);
        this.forces = EndForces.of(loads, setting.span());
        if (!support.kind().isWeb()) {
            remarks.dropAssumption("support.otherSideV");
        }
        Profile column = support.flangeOf().isPresent() ? support.profile() : null;
        facts.addAll(List.of(
                forces,
                FurtherForces.of(loads, EndLoad::beyondShear),
                beam.profile().asBeam(steels.beam().fy(), steels.beam().fu()),
                Cutout.of(beam),
                Wall.of(support, steels.support()),
                Column.of(
                        "support",
                        column != null && steels.support() != null,
                        support.atTop(),
                        column,
                        steels.support(),
                        null),
                Framing.of(setting.span(), setting.frame(), support.isSplice())));
        beam.notch().ifPresent(facts::add);
    }

    Facts ofHeaderPlate(SupportSide side, @Nullable Double throat, @Nullable Double momentResistance) {
        PinnedJoint joint = joint(Kind.HEADER_PLATE, 0, plate.t(), throat, 0, null, momentResistance);
        addSupportSide(side, true);
        addWeld(joint, beam.shape().tw(), steels.beam());
        return with(joint);
    }

    Facts ofFinPlate(WebSide side, @Nullable Double throat) {
        PinnedJoint joint = joint(Kind.FIN_PLATE, side.z(), side.gap(), throat, 0, null, null);
        addWebSide(side, true);
        if (!support.isSplice()) {
            addWeld(joint, Objects.requireNonNullElse(support.t(), plate.t()), steels.support());
        }
        return with(joint);
    }

    Facts ofCleats(WebSide onWeb, @Nullable SupportSide onSupport, double rootRadius, @Nullable AngleSection named) {
        addWebSide(onWeb, false);
        if (onSupport != null) {
            addSupportSide(onSupport, false);
        } else {
            facts.add(BoltGroup.unknown(WebCleatsInput.SUPPORT_BOLTS));
            facts.add(onWeb.bolts().bolt().standIn(WebCleatsInput.SUPPORT_BOLTS));
        }
        return with(joint(Kind.CLEATS, onWeb.z(), onWeb.gap(), null, rootRadius, named, null));
    }

    private PinnedJoint joint(
            Kind kind,
            double z,
            double gap,
            @Nullable Double throat,
            double rootRadius,
            @Nullable AngleSection named,
            @Nullable Double momentResistance) {
        double weldLength =
                kind == Kind.HEADER_PLATE ? Math.min(plate.h(), beam.shape().webDepth()) : plate.h();
        return new PinnedJoint(
                kind == Kind.HEADER_PLATE,
                kind == Kind.FIN_PLATE,
                kind == Kind.CLEATS,
                support.isSplice(),
                support.atTop(),
                plate.h(),
                plate.t(),
                plate.count(),
                plate.top(),
                plate.he(),
                steels.plate().fy(),
                steels.plate().fu(),
                steels.highestFy(),
                z,
                gap,
                throat,
                weldLength,
                rootRadius,
                momentResistance,
                standardDetail,
                named == null ? null : named.h(),
                named == null ? null : named.b());
    }

    private Facts with(PinnedJoint joint) {
        facts.add(joint);
        if (!beam.restrained()) {
            facts.add(new Unrestrained(
                    beam.isNotched(), joint.fin() ? joint.z() : null, joint.fin() ? joint.tp() : null));
        }
        return loads.with(facts);
    }

    private void addSupportSide(SupportSide side, boolean primary) {
        BoltGrid bolts = side.bolts();
        facts.add(BoltGroup.of(side, primary));
        addBolts(bolts, Math.min(plate.t(), Objects.requireNonNullElse(support.t(), plate.t())));
        if (support.kind() == SupportKind.COLUMN_FLANGE) {
            facts.add(Spacing.toEdge(bolts.field("e2s"), side.e2s(), bolts.bolt()));
        }
    }

    private void addWebSide(WebSide side, boolean atSupport) {
        BoltGrid bolts = side.bolts();
        facts.add(BoltGroup.of(side, atSupport));
        addBolts(bolts, plate.count() == 1 ? Math.min(plate.t(), beam.shape().tw()) : plate.t());
        facts.add(Spacing.toEdge(bolts.field("e1b"), side.e1b(), bolts.bolt()));
        facts.add(Spacing.toEdge(bolts.field("e2b"), side.e2b(), bolts.bolt()));
    }

    private void addBolts(BoltGrid grid, double outerThickness) {
        Bolt bolt = grid.bolt();
        List<Spacing> spacings = new ArrayList<>(List.of(Spacing.toEdge(grid.field("e2"), grid.e2(), bolt)));
        if (grid.n1() > 1) {
            spacings.add(Spacing.alongForce(grid.field("p1"), grid.p1(), bolt));
        }
        if (grid.n2() > 1) {
            spacings.add(Spacing.acrossForce(grid.field("p2"), grid.p2(), bolt));
        }
        facts.add(bolt);
        facts.add(Spacing.toEdge(grid.field("e1"), Math.min(grid.e1(), grid.e1u()), bolt));
        facts.addAll(spacings);
        if (exposed) {
            facts.add(new ExposedSpacing(grid.field("e1"), true, Math.max(grid.e1(), grid.e1u()), outerThickness));
            spacings.forEach(spacing -> facts.add(spacing.exposed(outerThickness)));
        }
    }

    private void addWeld(PinnedJoint joint, double otherThickness, @Nullable Strength otherSteel) {
        facts.add(Weld.between(
                "",
                joint.aw(),
                Math.max(plate.t(), otherThickness),
                Math.min(plate.t(), otherThickness),
                steels.plate(),
                otherSteel));
        facts.add(new FilletPair(
                joint.lw(),
                true,
                forces.V(),
                forces.N(),
                loads.force(load -> load.shear() * joint.z()),
                forces.tying(),
                joint.fin() ? joint.k() * joint.tp() * joint.fyp() : null));
    }
}
