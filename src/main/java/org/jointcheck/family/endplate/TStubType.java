package org.jointcheck.family.endplate;

import java.util.List;
import java.util.Optional;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code t-stub}: one flange in bending, symmetric about its web. */
final class TStubType implements ItemType<TStubInput> {
    @Override
    public String type() {
        return "t-stub";
    }

    @Override
    public String code() {
        return EndPlates.CODE;
    }

    @Override
    public String title() {
        return "T-stub";
    }

    @Override
    public Class<TStubInput> input() {
        return TStubInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return TStubFacts.TYPES;
    }

    @Override
    public Facts facts(TStubInput input, Catalogue catalogue, Remarks remarks) {
        return TStubFacts.of(input, catalogue, remarks);
    }

    @Override
    public List<Figure> figures(CheckedItem<TStubInput> item) {
        return List.of(TStubSketch.of(item));
    }

    @Override
    public Optional<String> resistanceKey() {
        return Optional.of("FTRd");
    }

    @Override
    public List<String> caveats() {
        return List.of("The web of a T-stub, its welds and the other plate are not checked.");
    }
}
