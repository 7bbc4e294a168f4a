package org.jointcheck.family.din;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Unrestrained;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.DinOptions;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.family.pinned.Support;
import org.jointcheck.family.pinned.SupportInput;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.family.pinned.WeldInput;
import org.jointcheck.formula.Values;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.SteelInput;
import org.jspecify.annotations.Nullable;

/** Gathers the facts of a joint, beginning with those that all three types have. */
final class DinFacts {
    /** The weakest grade that the rules cover. */
    private static final String WEAKEST_GRADE = "St 37";

    private final Layout layout;
    private final @Nullable SupportInput supportInput;
    private final Catalogue catalogue;
    private final Remarks remarks;
    private final List<Record> facts = new ArrayList<>();

    DinFacts(Layout layout, @Nullable SupportInput supportInput, Catalogue catalogue, Remarks remarks) {
        this.layout = layout;
        this.supportInput = supportInput;
        this.catalogue = catalogue;
        this.remarks = remarks;
    }

    DinFacts joint(DinOptions options, @Nullable WeldInput weld) {
        remarks.dropAssumption("exposed");
        remarks.require(options.gammaM() == null || options.gammaM() >= 1, "gammaM", "must be at least 1");
        Plate plate = layout.plate();
        Support support = layout.support();
        return add(new Joint(
                layout.kind() == Layout.Kind.FIN_PLATE,
                layout.kind() == Layout.Kind.HEADER_PLATE,
                layout.kind() == Layout.Kind.SEAT,
                options.gammaM(),
                remarks.orAssume(options.localBuckling(), "localBuckling", false),
                plate.h(),
                plate.t(),
                plate.count(),
                layout.width(),
                plate.top(),
                plate.he(),
                layout.gap(),
                layout.z(),
                layout.beam().isNotched(),
                filletThroat(weld),
                weld != null && weld.kind() == WeldInput.Kind.BUTT,
                support.t(),
                support.isSplice(),
                support.atTop(),
                support.otherSideV()));
    }

    /** Null unless the weld is a fillet whose throat is given. */
    static @Nullable Double filletThroat(@Nullable WeldInput weld) {
        return weld == null || weld.kind() == WeldInput.Kind.BUTT ? null : weld.a();
    }

    DinFacts pieces(BeamInput beamInput, SteelInput plateSteel) {
        BeamEnd beam = layout.beam();
        ISection shape = beam.shape();
        Plate plate = layout.plate();
        Piece web = Piece.read(
                "beam",
                beamInput.profile().steel(),
                shape.tw(),
                1,
                Math.max(shape.tf(), shape.tw()),
                catalogue,
                remarks);
        add(web);
        add(Piece.read("plate", plateSteel, plate.t(), plate.count(), plate.t(), catalogue, remarks));
        SteelInput given = supportInput == null
                ? new SteelInput(null, null, null)
                : supportInput.profile().steel();
        SteelInput supportSteel =
                new SteelInput(remarks.orAssume(given.grade(), "support.grade", WEAKEST_GRADE), given.fy(), given.fu());
        Double wall = layout.support().t();
        add(Piece.read("support", supportSteel, wall, 1, wall, catalogue, remarks));

        // The limits on a notch go by the grade, not by the slightly higher strength that DIN 18800-1 gives it.
        add(layout.beam().profile().asBeam(web.fyNom(), Values.ABSENT));
        beam.notch().ifPresent(this::add);
        if (!beam.restrained()) {
            add(new Unrestrained(beam.isNotched(), layout.z(), layout.z() == null ? null : plate.t()));
        }
        return this;
    }

    DinFacts bolts(Fastener fastener, boolean weldedTop, boolean weldedBottom) {
        BoltGrid bolts = layout.bolts();
        facts.addAll(Distance.within(bolts, weldedTop, weldedBottom));
        facts.addAll(PlateEnd.of(layout.plate(), bolts, layout.beam(), weldedTop, weldedBottom));
        return add(Bolts.of(bolts, fastener.shank(), fastener.punched()));
    }

    /**
     * What the bolts of an end plate bear on. They all carry the same force, so each part takes its worst row.
     *
     * @param endDistance to the edge of the plate that they push towards
     */
    DinFacts bearing(SupportSide side, Series endDistance) {
        BoltGrid bolts = side.bolts();
        DoubleFunction<Series> always = value -> Series.of(endDistance.loadCount(), load -> value);
        Series zero = always.apply(0);
        Series pitch = always.apply(bolts.n1() > 1 ? bolts.p1() : Values.ABSENT);
        Series inner = always.apply(bolts.p2() / 2);
        Double flangeEdge = side.e2s();
        if (flangeEdge != null) {
            add(Distance.beyondPlate("e2s", flangeEdge, false));
        }
        return add(new ShearedBolt(zero, zero))
                .add(new BearingBolt("plate", false, zero, zero, endDistance, pitch, always.apply(bolts.e2()), inner))
                .add(new BearingBolt(
                        "support",
                        true,
                        zero,
                        zero,
                        always.apply(BoltSearch.NO_EDGE),
                        pitch,
                        always.apply(Objects.requireNonNullElse(flangeEdge, BoltSearch.NO_EDGE)),
                        inner));
    }

    DinFacts add(Record fact) {
        facts.add(fact);
        return this;
    }

    Facts under(LoadCases<EndLoad> loads) {
        add(FurtherForces.of(loads, EndLoad::beyondShear));
        return loads.with(facts);
    }
}
