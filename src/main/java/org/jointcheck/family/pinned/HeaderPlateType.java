package org.jointcheck.family.pinned;

import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code header-plate}: a plate that is welded to the end of the beam web and bolted to the support. */
final class HeaderPlateType extends PinnedType<HeaderPlateInput> {
    @Override
    public String type() {
        return "header-plate";
    }

    @Override
    public String title() {
        return "Header plate";
    }

    @Override
    public Class<HeaderPlateInput> input() {
        return HeaderPlateInput.class;
    }

    @Override
    public Facts facts(HeaderPlateInput input, Catalogue catalogue, Remarks remarks) {
        SupportSide side = geometry(input, catalogue, remarks);
        if (!side.plate().projects()) {
            side.vet(remarks);
        }
        Steels steels =
                Steels.read(input.beam(), input.plate().size().steel(), input.support(), side, catalogue, remarks);
        return new PinnedFacts(side, steels, input.setting(), remarks)
                .ofHeaderPlate(side, WeldInput.throatOf(input.weld()), input.MjRd());
    }

    @Override
    Figure sketch(HeaderPlateInput input, Catalogue catalogue, Remarks remarks) {
        return PinnedSketch.ofHeaderPlate(geometry(input, catalogue, remarks), WeldInput.throatOf(input.weld()));
    }

    private static SupportSide geometry(HeaderPlateInput input, Catalogue catalogue, Remarks remarks) {
        return input.geometry(input.bolts().bolt().read("bolts", catalogue, remarks), catalogue, remarks);
    }
}
