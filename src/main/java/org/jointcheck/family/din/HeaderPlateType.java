package org.jointcheck.family.din;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.HeaderPlateInput;
import org.jointcheck.family.pinned.PinnedSketch;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Tolerance;

/** {@code header-plate} to DIN 18800-1. */
final class HeaderPlateType extends DinType<HeaderPlateInput> {
    HeaderPlateType() {
        super(List.of());
    }

    @Override
    public String type() {
        return "header-plate";
    }

    @Override
    public String title() {
        return "Header plate to DIN 18800-1";
    }

    @Override
    public Class<HeaderPlateInput> input() {
        return HeaderPlateInput.class;
    }

    @Override
    public List<Figure> figures(CheckedItem<HeaderPlateInput> item) {
        HeaderPlateInput input = item.input();
        Remarks remarks = item.unheardRemarks();
        Bolt bolt = Fastener.read(input.bolts(), item.catalogue(), remarks).bolt();
        return List.of(PinnedSketch.ofHeaderPlate(
                input.geometry(bolt, item.catalogue(), remarks), DinFacts.filletThroat(input.weld())));
    }

    @Override
    public Facts facts(HeaderPlateInput input, Catalogue catalogue, Remarks remarks) {
        Fastener fastener = Fastener.read(input.bolts(), catalogue, remarks);
        SupportSide side = input.geometry(fastener.bolt(), catalogue, remarks);
        Plate plate = side.plate();
        if (!plate.projects()) {
            side.vet(remarks);
        }
        HeaderPlateInput.Welded welded = remarks.orAssume(input.plate().welded(), "plate.welded", flangesReached(side));
        boolean toTop = welded == HeaderPlateInput.Welded.TOP || welded == HeaderPlateInput.Welded.BOTH;
        boolean toBottom = welded == HeaderPlateInput.Welded.BOTTOM || welded == HeaderPlateInput.Welded.BOTH;
        BeamEnd beam = side.beam();
        remarks.require(
                input.plate().welded() == null || !((toTop && beam.nt() > 0) || (toBottom && beam.nb() > 0)),
                "plate.welded",
                "names a flange that is notched");

        LoadCases<EndLoad> loads = EndLoad.cases(input.setting().loads(), remarks);
        EndForces forces = EndForces.of(loads);
        BoltGrid bolts = side.bolts();
        DinFacts facts = new DinFacts(
                        Layout.ofEndPlate(Layout.Kind.HEADER_PLATE, side), input.support(), catalogue, remarks)
                .joint(input.din(), input.weld())
                .pieces(input.beam(), input.plate().size().steel())
                .bolts(fastener, toTop, toBottom)
                .bearing(
                        side, Series.of(loads.all().size(), load -> forces.V().at(load) < 0 ? bolts.e1u() : bolts.e1()))
                .add(forces);
        FilletWeld.joining(
                        "plate",
                        DinFacts.filletThroat(input.weld()),
                        plate.h(),
                        plate.t(),
                        beam.shape().tw())
                .ifPresent(facts::add);
        return facts.under(loads);
    }

    private static HeaderPlateInput.Welded flangesReached(SupportSide side) {
        double tf = side.beam().shape().tf();
        boolean top = !Tolerance.atMost(tf, side.plate().top());
        if (Tolerance.atMost(tf, side.plate().he())) {
            return top ? HeaderPlateInput.Welded.TOP : HeaderPlateInput.Welded.WEB;
        }
        return top ? HeaderPlateInput.Welded.BOTH : HeaderPlateInput.Welded.BOTTOM;
    }
}
