package org.jointcheck.family.pinned;

import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code fin-plate}: a plate that is welded to the support and bolted to the beam web, or the cover plates of a splice. */
final class FinPlateType extends PinnedType<FinPlateInput> {
    @Override
    public String type() {
        return "fin-plate";
    }

    @Override
    public String title() {
        return "Fin plate";
    }

    @Override
    public Class<FinPlateInput> input() {
        return FinPlateInput.class;
    }

    @Override
    public Facts facts(FinPlateInput input, Catalogue catalogue, Remarks remarks) {
        WebSide side = geometry(input, catalogue, remarks);
        Steels steels =
                Steels.read(input.beam(), input.plate().size().steel(), input.support(), side, catalogue, remarks);
        return new PinnedFacts(side, steels, input.setting(), remarks)
                .ofFinPlate(side, WeldInput.throatOf(input.weld()));
    }

    @Override
    Figure sketch(FinPlateInput input, Catalogue catalogue, Remarks remarks) {
        return PinnedSketch.ofFinPlate(geometry(input, catalogue, remarks), WeldInput.throatOf(input.weld()));
    }

    private static WebSide geometry(FinPlateInput input, Catalogue catalogue, Remarks remarks) {
        return input.geometry(input.bolts().bolt().read("bolts", catalogue, remarks), catalogue, remarks);
    }
}
