package org.jointcheck.family.member;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code gusset}: one or two angles bolted to a plate that is welded to a support. */
final class GussetType implements ItemType<GussetInput> {
    @Override
    public String type() {
        return "gusset";
    }

    @Override
    public String code() {
        return Members.CODE;
    }

    @Override
    public String title() {
        return "Angles bolted to a welded gusset plate";
    }

    @Override
    public Class<GussetInput> input() {
        return GussetInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return List.of(
                Gusset.class,
                Angles.class,
                Tie.class,
                Ply.class,
                Forces.class,
                Bolt.class,
                Spacing.class,
                ExposedSpacing.class,
                Weld.class,
                FilletPair.class);
    }

    @Override
    public List<String> caveats() {
        return List.of("The support of the gusset, fatigue and fire are not checked.");
    }

    @Override
    public List<Figure> figures(CheckedItem<GussetInput> item) {
        return List.of(GussetSketch.of(item));
    }

    @Override
    public Facts facts(GussetInput input, Catalogue catalogue, Remarks remarks) {
        return GussetFacts.of(input, catalogue, remarks);
    }
}
