package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code general-end-plate}: a plate with any profile and bolt pattern, by the method of Bodnar 2019. */
final class GeneralPlateType implements ItemType<GeneralPlateInput> {

    @Override
    public String type() {
        return "general-end-plate";
    }

    @Override
    public String code() {
        return "bodnar-2019";
    }

    @Override
    public String title() {
        return "General end plate";
    }

    @Override
    public Class<GeneralPlateInput> input() {
        return GeneralPlateInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return GeneralPlateFacts.TYPES;
    }

    @Override
    public Facts facts(GeneralPlateInput input, Catalogue catalogue, Remarks remarks) {
        return GeneralPlateFacts.of(input, catalogue, remarks);
    }

    @Override
    public List<Figure> figures(CheckedItem<GeneralPlateInput> item) {
        return List.of(GeneralPlateSketch.of(item));
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "The method is the proposal of a thesis, compared with finite elements and with no test; preload is not credited.");
    }
}
