package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** Gathers the facts of one general end plate. */
final class GeneralPlateFacts {
    static final List<Class<? extends Record>> TYPES = List.of(
            GeneralPlate.class,
            Bolt.class,
            Spacing.class,
            ExposedSpacing.class,
            BoltLayout.class,
            Site.class,
            Corner.class,
            Alpha.class,
            PlateForces.class,
            Equilibrium.class,
            BoltForce.class,
            NearestPair.class,
            YieldLines.class,
            Need.class);

    /** A finer bedding changes nothing but the time. */
    private static final int MOST_CELLS = 100;

    private GeneralPlateFacts() {}

    static Facts of(GeneralPlateInput input, Catalogue catalogue, Remarks remarks) {
        GeneralPlateInput.Plate plate = input.plate();
        GeneralPlateInput.Outline profile = input.profile();
        remarks.require(profile.h() <= plate.h(), "profile.h", "is larger than the plate");
        remarks.require(profile.b() <= plate.b(), "profile.b", "is larger than the plate");
        remarks.require(input.grid() <= MOST_CELLS, "grid", "must be at most " + MOST_CELLS);
        Bolt bolt = input.bolts().bolt().read("bolts", catalogue, remarks);
        Strength steel = Strength.read(plate.steel(), plate.t(), "plate", catalogue, remarks);
        Sites sites = new Sites(input, bolt, remarks);
        LoadCases<GeneralPlateInput.Load> loads = Loads.read(
                input.loads(),
                "My",
                load -> Stream.of(load.N(), load.My(), load.M(), load.Mz(), load.V(), load.Vy(), load.T()),
                remarks);
        Double leastPitch = sites.leastPitch();
        List<Record> facts = new ArrayList<>(List.of(
                bolt,
                new GeneralPlate(
                        plate.h(),
                        plate.b(),
                        plate.t(),
                        steel.fy(),
                        steel.fu(),
                        steel.highestFy(),
                        profile.h(),
                        profile.b(),
                        sites.all().size(),
                        sites.leastEdge(),
                        leastPitch,
                        input.bolts().Lb(),
                        input.bedding(),
                        sites.areInLine()),
                new BoltLayout(sites.all(), input.grid(), loads.all().size()),
                forces(input, loads, remarks),
                Spacing.toEdge("bolts.e2", sites.leastEdge(), bolt)));
        if (leastPitch != null) {
            facts.add(Spacing.acrossForce("bolts.p2", leastPitch, bolt));
        }
        sites.all().forEach(site -> facts.addAll(List.of(site, site.corner())));
        return loads.with(facts);
    }

    private static PlateForces forces(
            GeneralPlateInput input, LoadCases<GeneralPlateInput.Load> loads, Remarks remarks) {
        int count = loads.all().size();
        for (int i = 0; i < count; i++) {
            GeneralPlateInput.Load load = loads.all().get(i);
            remarks.require(
                    load.M() == null || load.My() == null,
                    LoadCases.field(i, "M"),
                    "is another name for My; give one of them");
        }
        if (input.axis() == null) {
            remarks.assume("axis", "the centre of the plate");
        }
        GeneralPlateInput.Axis axis = Objects.requireNonNullElse(input.axis(), new GeneralPlateInput.Axis(0, 0));
        Series axial = loads.force(GeneralPlateInput.Load::N);
        Series aboutY = loads.force(load -> load.My() != null ? load.My() : load.M());
        Series aboutZ = loads.force(GeneralPlateInput.Load::Mz);
        return new PlateForces(
                axial,
                Series.of(count, load -> aboutY.at(load) + axial.at(load) * axis.z()),
                Series.of(count, load -> aboutZ.at(load) + axial.at(load) * axis.y()),
                loads.force(GeneralPlateInput.Load::V),
                loads.force(GeneralPlateInput.Load::Vy),
                loads.force(GeneralPlateInput.Load::T));
    }
}
