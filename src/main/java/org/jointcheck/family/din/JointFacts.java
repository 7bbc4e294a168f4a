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
import org.jointcheck.family.common.Unrestrained;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.DinOptions;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.family.pinned.Support;
import org.jointcheck.family.pinned.SupportInput;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.family.pinned.WebSide;
import org.jointcheck.family.pinned.WeldInput;
import org.jointcheck.formula.Values;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.SteelInput;
import org.jspecify.annotations.Nullable;

/** Gathers the facts of a joint, beginning with those that all three types have. */
final class JointFacts {
    /** The weakest grade that the rules cover. */
    private static final String WEAKEST_GRADE = "St 37";

    enum Kind {
        FIN_PLATE,
        HEADER_PLATE,
        SEAT
    }

    /**
     * Where the plate is.
     *
     * @param gap from the support to the end of the beam
     * @param z from the support to the bolts of a fin plate
     */
    record Layout(
            Kind kind,
            BeamEnd beam,
            Support support,
            Plate plate,
            BoltGrid bolts,
            double width,
            double gap,
            @Nullable Double z) {
        static Layout ofFinPlate(WebSide side) {
            return new Layout(
                    Kind.FIN_PLATE,
                    side.beam(),
                    side.support(),
                    side.plate(),
                    side.bolts(),
                    side.projection(),
                    side.gap(),
                    side.z());
        }

        static Layout ofEndPlate(Kind kind, SupportSide side) {
            BoltGrid bolts = side.bolts();
            return new Layout(
                    kind,
                    side.beam(),
                    side.support(),
                    side.plate(),
                    bolts,
                    bolts.width() + 2 * bolts.e2(),
                    side.plate().t(),
                    null);
        }
    }

    private final Layout layout;
    private final Catalogue catalogue;
    private final Remarks remarks;
    private final List<Record> facts = new ArrayList<>();

    JointFacts(Layout layout, Catalogue catalogue, Remarks remarks) {
        this.layout = layout;
        this.catalogue = catalogue;
        this.remarks = remarks;
    }

    JointFacts joint(DinOptions options, @Nullable WeldInput weld) {
        if (options.gammaM() == null) {
            remarks.assume("gammaM", "that of the standard");
        } else {
            remarks.require(options.gammaM() >= 1, "gammaM", "must be at least 1");
        }
        Plate plate = layout.plate();
        Support support = layout.support();
        return add(new Joint(
                layout.kind() == Kind.FIN_PLATE,
                layout.kind() == Kind.HEADER_PLATE,
                layout.kind() == Kind.SEAT,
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

    JointFacts pieces(BeamInput beamInput, SteelInput plateSteel, @Nullable SupportInput supportInput) {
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

    JointFacts bolts(Fastener fastener, boolean weldedTop, boolean weldedBottom) {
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
    JointFacts bearing(SupportSide side, Series endDistance) {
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

    JointFacts add(Record fact) {
        facts.add(fact);
        return this;
    }

    Facts under(LoadCases<EndLoad> loads) {
        return loads.with(facts);
    }
}
