package org.jointcheck.family.endplate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.common.ClassDiagram;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code end-plate}: a flush or extended plate on an I-beam that carries a moment, with two bolts a row. */
final class EndPlateType implements ItemType<EndPlateInput> {
    @Override
    public String type() {
        return "end-plate";
    }

    @Override
    public String code() {
        return EndPlates.CODE;
    }

    @Override
    public String title() {
        return "Moment end plate";
    }

    @Override
    public Class<EndPlateInput> input() {
        return EndPlateInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return EndPlateFacts.TYPES;
    }

    @Override
    public Facts facts(EndPlateInput input, Catalogue catalogue, Remarks remarks) {
        return EndPlateFacts.of(input, catalogue, remarks);
    }

    @Override
    public void vet(EndPlateInput input, Catalogue catalogue, NamedFormulas formulas, Remarks remarks) {
        EndPlateGeometry.read(input, catalogue, remarks).vetRoot(formulas, remarks);
    }

    @Override
    public List<Figure> figures(CheckedItem<EndPlateInput> item) {
        return Stream.concat(
                        Stream.of(EndPlateSketch.of(item)),
                        ClassDiagram.of("Classes by EN 1993-1-8, 5.2", item).stream())
                .toList();
    }

    @Override
    public Optional<String> resistanceKey() {
        return Optional.of("MjRd");
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "The column as a member, the stability of the beam, lamellar tearing, slip and fatigue are not checked; preload is not credited.");
    }
}
