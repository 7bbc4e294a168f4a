package org.jointcheck.family.din;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.FinPlateInput;
import org.jointcheck.family.pinned.PinnedSketch;
import org.jointcheck.family.pinned.WebSide;
import org.jointcheck.family.pinned.WeldInput;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code fin-plate} to DIN 18800-1. */
final class FinPlateType extends DinType<FinPlateInput> {
    FinPlateType() {
        super(List.of(FinPlate.class));
    }

    @Override
    public String type() {
        return "fin-plate";
    }

    @Override
    public String title() {
        return "Fin plate to DIN 18800-1";
    }

    @Override
    public Class<FinPlateInput> input() {
        return FinPlateInput.class;
    }

    @Override
    public List<Figure> figures(CheckedItem<FinPlateInput> item) {
        FinPlateInput input = item.input();
        Remarks remarks = item.unheardRemarks();
        Bolt bolt = Fastener.read(input.bolts(), item.catalogue(), remarks).bolt();
        return List.of(PinnedSketch.ofFinPlate(
                input.geometry(bolt, item.catalogue(), remarks), DinFacts.filletThroat(input.weld())));
    }

    @Override
    public Facts facts(FinPlateInput input, Catalogue catalogue, Remarks remarks) {
        Fastener fastener = Fastener.read(input.bolts(), catalogue, remarks);
        WebSide side = input.geometry(fastener.bolt(), catalogue, remarks);
        LoadCases<EndLoad> loads = EndLoad.cases(input.setting().loads(), remarks);
        // No bolt bears on the support.
        remarks.dropAssumption("support.position");
        remarks.dropAssumption("support.otherSideV");
        WeldInput weld = input.weld();
        Double toTopNotch = side.beam().nt() > 0 ? side.e1bTop() : null;
        Double toBottomNotch = side.beam().nb() > 0 ? side.e1bBottom() : null;

        DinFacts facts = new DinFacts(Layout.ofFinPlate(side), input.support(), catalogue, remarks)
                .joint(input.din(), weld)
                .pieces(input.beam(), input.plate().size().steel())
                .bolts(fastener, false, false)
                .add(Distance.toSide("e2b", side.e2b()))
                .add(EndForces.of(loads))
                .add(new FinPlate(
                        side.firstLine(),
                        side.e2b(),
                        toTopNotch,
                        toBottomNotch,
                        remarks.orAssume(input.limitDeformation(), "limitDeformation", false),
                        weld != null && weld.tested()));
        if (toTopNotch != null) {
            facts.add(Distance.beyondPlate("e1bTop", toTopNotch, true));
        }
        if (toBottomNotch != null) {
            facts.add(Distance.beyondPlate("e1bBottom", toBottomNotch, true));
        }
        FilletWeld.joining(
                        "plate",
                        DinFacts.filletThroat(weld),
                        side.plate().h(),
                        side.plate().t(),
                        side.support().t())
                .ifPresent(facts::add);
        return facts.under(loads);
    }
}
