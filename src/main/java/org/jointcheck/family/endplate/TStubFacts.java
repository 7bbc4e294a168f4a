package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Strength;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** Gathers the facts of one T-stub. */
final class TStubFacts {
    static final List<Class<? extends Record>> TYPES = List.of(
            TStub.class,
            Corner.class,
            Alpha.class,
            Pull.class,
            FurtherForces.class,
            Bolt.class,
            Spacing.class,
            ExposedSpacing.class);

    private TStubFacts() {}

    static Facts of(TStubInput input, Catalogue catalogue, Remarks remarks) {
        Bolt bolt = input.bolts().kind().read(input.method(), catalogue, remarks);
        input.vet(bolt, remarks);
        LoadCases<TStubInput.Load> loads = Loads.read(
                input.loads(),
                "N",
                load -> Stream.concat(
                        Stream.of(load.N(), load.V()), load.further().forces()),
                remarks);
        TStub stub = stub(
                input, Strength.read(input.plate().steel(), input.plate().t(), "plate", catalogue, remarks), remarks);
        List<Record> facts = new ArrayList<>(List.of(
                stub,
                bolt,
                new Corner("", input.m(), input.e(), input.m2()),
                FurtherForces.of(loads, TStubInput.Load::further),
                new Pull(loads.force(TStubInput.Load::N), loads.force(TStubInput.Load::V))));
        facts.addAll(spacings(stub, input.e(), bolt));
        return loads.with(facts);
    }

    private static TStub stub(TStubInput input, Strength steel, Remarks remarks) {
        TStubInput.Bolts bolts = input.bolts();
        TStubInput.Place place = input.position();
        boolean extension = place == TStubInput.Place.EXTENSION;
        double t = input.plate().t();
        double ownEdge = extension ? Objects.requireNonNull(input.e1()) : input.e();
        return new TStub(
                t,
                steel.fy(),
                steel.fu(),
                steel.highestFy(),
                remarks.orAssume(
                        input.support() == null ? null : input.support().t(), "support.t", t),
                place.stiffened(),
                place.atEnd(),
                extension,
                Math.min(ownEdge, remarks.orAssume(input.emin(), "emin", ownEdge)),
                input.e1(),
                input.w(),
                input.length(),
                input.leff1(),
                input.leff2(),
                bolts.n1(),
                bolts.n1() == 1 ? 0 : Objects.requireNonNull(bolts.p1()),
                bolts.n2(),
                bolts.n2() == 4,
                input.outerPitch(),
                bolts.kind().dw(),
                bolts.kind().Lb(),
                input.method(),
                input.prying() == TStubInput.Prying.AUTO ? null : input.prying() == TStubInput.Prying.TRUE);
    }

    private static List<Spacing> spacings(TStub stub, double e, Bolt bolt) {
        List<Spacing> spacings = new ArrayList<>();
        spacings.add(Spacing.toEdge("bolts.e2", stub.extension() ? e : Math.min(e, stub.emin()), bolt));
        if (stub.e1() != null) {
            spacings.add(Spacing.toEdge("bolts.e1", stub.e1(), bolt));
        }
        if (stub.n1() > 1) {
            spacings.add(Spacing.alongForce("bolts.p1", stub.p1(), bolt));
        }
        Stream.of(stub.w(), stub.w2())
                .filter(Objects::nonNull)
                .min(Double::compare)
                .ifPresent(gauge -> spacings.add(Spacing.acrossForce("bolts.p2", gauge, bolt)));
        return spacings;
    }
}
