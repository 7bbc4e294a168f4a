package org.jointcheck.family.din;

import java.util.List;
import java.util.Objects;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.unit.Tolerance;

/** {@code seat}: a beam that rests on a welded block, and is kept from tipping by a short end plate. */
final class SeatType extends DinType<SeatInput> {
    SeatType() {
        super(List.of(Seat.class));
    }

    @Override
    public String type() {
        return "seat";
    }

    @Override
    public String title() {
        return "Beam on a welded seat, to DIN 18800-1";
    }

    @Override
    public Class<SeatInput> input() {
        return SeatInput.class;
    }

    @Override
    public List<Figure> figures(CheckedItem<SeatInput> item) {
        SeatInput input = item.input();
        Remarks remarks = item.unheardRemarks();
        Bolt bolt = Fastener.read(input.bolts().asGroup(), item.catalogue(), remarks)
                .bolt();
        return List.of(SeatSketch.of(
                input.geometry(bolt, item.catalogue(), remarks),
                item.first(Seat.class).orElseThrow(),
                DinFacts.filletThroat(input.weld())));
    }

    @Override
    public Facts facts(SeatInput input, Catalogue catalogue, Remarks remarks) {
        Fastener fastener = Fastener.read(input.bolts().asGroup(), catalogue, remarks);
        SupportSide side = input.geometry(fastener.bolt(), catalogue, remarks);
        Seat seat = seat(input.seat(), side, remarks);
        ISection beam = side.beam().shape();
        Plate plate = side.plate();
        // A notch, or a plate that reaches the seat, is out of scope rather than invalid.
        if (!side.beam().isNotched() && Tolerance.atMost(beam.tf(), plate.he())) {
            side.vet(remarks);
        }

        List<SeatInput.Load> given = Objects.requireNonNullElse(input.loads(), List.of());
        Spans.requireMillimetres(input.span(), "span", remarks);
        LoadCases<EndLoad> loads =
                EndLoad.cases(given.stream().map(SeatInput.Load::asEndLoad).toList(), remarks);
        // A twist pushes one bolt up and the other down.
        double endDistance = Math.min(side.bolts().e1(), side.bolts().e1u());
        DinFacts facts = new DinFacts(Layout.ofEndPlate(Layout.Kind.SEAT, side), input.support(), catalogue, remarks)
                .joint(input.din(), input.weld())
                .pieces(input.beam(), input.plate().steel())
                .bolts(fastener, true, false)
                .bearing(side, Series.of(given.size(), load -> endDistance))
                .add(EndForces.of(loads, input.span(), new LoadCases<>(given, remarks).optional(SeatInput.Load::Mt)))
                .add(seat)
                .add(Piece.read("seat", input.seat().steel(), seat.tK(), 1, seat.tK(), catalogue, remarks));
        FilletWeld.joining("plate", DinFacts.filletThroat(input.weld()), plate.h(), plate.t(), beam.tw(), beam.tf())
                .ifPresent(facts::add);
        FilletWeld.joining(
                        "seat", seat.aK(), seat.hK(), seat.tK(), side.support().t())
                .ifPresent(facts::add);
        return facts.under(loads);
    }

    private static Seat seat(SeatInput.Block block, SupportSide side, Remarks remarks) {
        ISection beam = side.beam().shape();
        double webStart = beam.tf() / 2 + beam.r();
        remarks.require(
                block.t() > side.plate().t(), "seat.t", "must exceed plate.t, or the flange has nothing to rest on");
        remarks.require(side.plate().h() > webStart, "plate.h", "does not reach the straight part of the web");
        SeatInput.Fillets weld = block.weld();
        return new Seat(
                block.h(),
                block.t(),
                block.b(),
                weld == null ? null : weld.a(),
                weld != null && weld.kind() == SeatInput.Fillets.Run.ALL_ROUND,
                webStart);
    }
}
