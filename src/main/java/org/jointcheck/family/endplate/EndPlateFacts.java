package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.AssumedClasses;
import org.jointcheck.family.common.Beam;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.family.common.Column;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.Framing;
import org.jointcheck.family.common.JointStiffness;
import org.jointcheck.family.common.JointStrength;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jspecify.annotations.Nullable;

/** Gathers the facts of one end plate. */
final class EndPlateFacts {
    static final List<Class<? extends Record>> TYPES = List.of(
            EndPlate.class,
            Beam.class,
            Support.class,
            Column.class,
            Framing.class,
            Assumed.class,
            Bolt.class,
            Spacing.class,
            ExposedSpacing.class,
            Seams.class,
            Weld.class,
            FilletPair.class,
            BeamForces.class,
            BeamFlange.class,
            Sense.class,
            TensionRow.class,
            RowDepths.class,
            Row.class,
            Run.class,
            Corner.class,
            Alpha.class,
            RowSides.class,
            Stub.class,
            Component.class,
            Compression.class,
            Moment.class,
            RowForce.class,
            Tension.class,
            RowSpring.class,
            Springs.class,
            JointStiffness.class,
            JointStrength.class);

    private final EndPlateInput input;
    private final EndPlateGeometry geometry;
    private final Backing backing;
    private final Strength beamSteel;
    private final Strength plateSteel;
    private final List<Record> facts = new ArrayList<>();

    private EndPlateFacts(EndPlateInput input, Catalogue catalogue, Remarks remarks) {
        this.input = input;
        this.geometry = EndPlateGeometry.read(input, catalogue, remarks);
        this.backing = geometry.backing();
        this.beamSteel =
                Strength.read(input.beam().profile().steel(), geometry.beam().tf(), "beam", catalogue, remarks);
        this.plateSteel = Strength.read(input.plate().steel(), input.plate().t(), "plate", catalogue, remarks);
    }

    static Facts of(EndPlateInput input, Catalogue catalogue, Remarks remarks) {
        EndPlateFacts gathered = new EndPlateFacts(input, catalogue, remarks);
        LoadCases<EndPlateInput.Load> loads = Loads.read(
                input.loads(),
                "M",
                load -> Stream.of(load.M(), load.V(), load.N(), load.Mz(), load.Vy(), load.T()),
                remarks);
        Spans.requireMillimetres(input.span(), "span", remarks);
        remarks.orAssume(input.frame(), "frame", Bracing.BRACED);
        gathered.addParts();
        gathered.addWelds();
        gathered.addSpacings();
        gathered.addRows(loads, remarks);
        return loads.with(gathered.facts);
    }

    private void addParts() {
        AssumedClasses assumed = Objects.requireNonNullElse(input.assumed(), AssumedClasses.NONE);
        facts.addAll(backing.facts());
        facts.addAll(List.of(
                plate(),
                geometry.bolt(),
                geometry.end().profile().asBeam(beamSteel.fy(), beamSteel.fu()),
                Framing.of(input.span(), input.frame(), backing.isSplice()),
                new Assumed(assumed.stiffnessZone(), assumed.strengthZone())));
    }

    private EndPlate plate() {
        ISection beam = geometry.beam();
        List<Double> depths = geometry.depths();
        long above = depths.stream().filter(depth -> depth < 0).count();
        long below = depths.stream().filter(depth -> depth > beam.h()).count();
        long inner = depths.size() - above - below;

        return new EndPlate(
                input.plate().b(),
                input.plate().t(),
                plateSteel.fy(),
                plateSteel.fu(),
                Strength.highestFyOf(beamSteel, plateSteel, backing.steel()),
                otherThickness(),
                geometry.projection(true),
                geometry.projection(false),
                geometry.end().isNotched(),
                depths.size(),
                input.bolts().n2(),
                (double) inner,
                (double) Math.max(above, below),
                geometry.e1(),
                geometry.e1u(),
                geometry.pitches().boxed().min(Double::compare).orElse(null),
                geometry.gauge(),
                inner == 0 ? null : depths.get((int) above) - beam.tf(),
                input.bolts().kind().dw(),
                input.bolts().kind().Lb(),
                input.method(),
                input.analysis() == EndPlateInput.Analysis.PLASTIC);
    }

    private @Nullable Double otherThickness() {
        return backing.isSplice()
                ? Double.valueOf(input.plate().t())
                : geometry.column().map(ISection::tf).orElse(null);
    }

    private void addWelds() {
        boolean butt = input.weld() != null && input.weld().flange() == EndPlateInput.FlangeWeld.BUTT;
        facts.add(new Seams(
                geometry.webThroat(),
                geometry.flangeThroat(),
                butt,
                plateSteel.fu(),
                plateSteel.nominalFy(),
                beamSteel.fu(),
                beamSteel.nominalFy()));
        addFillet("weld.a", geometry.webThroat(), geometry.beam().tw());
        addFillet(
                "weld.af",
                butt ? null : geometry.flangeThroat(),
                geometry.beam().tf());
    }

    private void addFillet(String field, @Nullable Double throat, double thickness) {
        if (throat != null) {
            double tp = input.plate().t();
            facts.add(Weld.between(
                    field,
                    throat,
                    Math.max(thickness, tp),
                    Math.min(geometry.beam().tw(), tp),
                    plateSteel,
                    beamSteel));
        }
    }

    private void addSpacings() {
        Bolt bolt = geometry.bolt();
        double edge = (Math.min(
                                input.plate().b(),
                                geometry.column()
                                        .map(ISection::b)
                                        .orElse(input.plate().b()))
                        - geometry.gauge())
                / 2;
        facts.add(Spacing.toEdge("bolts.e1", Math.min(geometry.e1(), geometry.e1u()), bolt));
        facts.add(Spacing.toEdge("bolts.e2", edge, bolt));
        facts.add(Spacing.acrossForce("bolts.p2", geometry.gauge(), bolt));
        geometry.pitches().min().ifPresent(pitch -> facts.add(Spacing.alongForce("bolts.p1", pitch, bolt)));
        if (input.exposed()) {
            double t = Math.min(
                    input.plate().t(),
                    Objects.requireNonNullElse(otherThickness(), input.plate().t()));
            facts.add(new ExposedSpacing("bolts.e1", true, Math.max(geometry.e1(), geometry.e1u()), t));
            facts.add(new ExposedSpacing("bolts.e2", true, geometry.e(), t));
            facts.add(new ExposedSpacing("bolts.p2", false, geometry.gauge(), t));
            geometry.pitches().max().ifPresent(pitch -> facts.add(new ExposedSpacing("bolts.p1", false, pitch, t)));
        }
    }

    private void addRows(LoadCases<EndPlateInput.Load> loads, Remarks remarks) {
        List<Sense> senses = Senses.of(geometry, input.bolts().tensionRows(), loads);
        remarks.orAssume(
                input.bolts().tensionRows(),
                "bolts.tensionRows",
                senses.get(0).rows().size());
        facts.addAll(senses);
        senses.forEach(sense -> facts.addAll(sense.rows()));
        boolean allPulled = loads.all().stream().anyMatch(load -> load.N() != null && load.N() > 0);
        for (Face face : geometry.faces()) {
            IntStream.rangeClosed(1, face.depths().size()).forEach(row -> facts.add(face.row(row)));
            facts.addAll(face.runs((first, last) ->
                    allPulled || senses.stream().anyMatch(sense -> sense.pulls(first) && sense.pulls(last))));
        }
        for (boolean upper : List.of(true, false)) {
            facts.add(new BeamFlange(
                    upper ? "top" : "bottom",
                    upper,
                    upper != senses.get(0).topPulls(),
                    geometry.projection(upper),
                    backing.isStiffenedAt(upper)));
        }
        facts.add(new RowDepths(geometry.depths().stream()
                .map(depth -> geometry.beam().h() / 2 - depth)
                .toList()));
        facts.add(new BeamForces(
                loads.force(EndPlateInput.Load::M),
                loads.force(EndPlateInput.Load::V),
                loads.force(EndPlateInput.Load::N),
                loads.force(EndPlateInput.Load::Mz),
                loads.force(EndPlateInput.Load::Vy),
                loads.force(EndPlateInput.Load::T)));
    }
}
