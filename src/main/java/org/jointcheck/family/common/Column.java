package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Grouped;
import org.jointcheck.fact.Symbol;
import org.jointcheck.steel.ISection;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The column whose flange holds the beam. Without one, or where it is not known, its figures are absent.")
public record Column(
        @Symbol("the name of its fields") String group,

        @Symbol("whether the column counts for the moment of a full-strength joint")
        boolean onColumn,

        @Symbol("whether the column ends at the joint") boolean columnEnds,

        @Symbol(value = "thickness of the column web", unit = Unit.LENGTH, field = "{group}.section") @Nullable
        Double twc,

        @Symbol(value = "thickness of the column flange", unit = Unit.LENGTH, field = "{group}.section") @Nullable
        Double tfc,

        @Symbol(value = "width of the column flange", unit = Unit.LENGTH, field = "{group}.section") @Nullable
        Double bc,

        @Symbol(value = "root radius of the column", unit = Unit.LENGTH, field = "{group}.section") @Nullable
        Double rc,

        @Symbol(
                value = "depth of the column web between the root fillets",
                unit = Unit.LENGTH,
                field = "{group}.section")
        @Nullable
        Double dc,

        @Symbol(value = "shear area of the column", unit = Unit.AREA, field = "{group}.section") @Nullable
        Double Avc,

        @Symbol(value = "second moment of area of the column", unit = Unit.INERTIA, field = "{group}.section") @Nullable
        Double Iyc,

        @Symbol(value = "plastic modulus of the column", unit = Unit.MODULUS, field = "{group}.section") @Nullable
        Double Wplyc,

        @Symbol(value = "yield strength of the column", unit = Unit.STRESS, field = "{group}.grade") @Nullable
        Double fyc,

        @Symbol(value = "ultimate strength of the column", unit = Unit.STRESS, field = "{group}.grade") @Nullable
        Double fuc,

        @Symbol(value = "storey height", unit = Unit.LENGTH, field = "{group}.height") @Nullable
        Double height)
        implements Grouped {
    public static Column of(
            String group,
            boolean counts,
            boolean ends,
            @Nullable Profile profile,
            @Nullable Strength steel,
            @Nullable Double height) {
        Double fy = steel == null ? null : steel.fy();
        Double fu = steel == null ? null : steel.fu();
        if (profile == null) {
            return new Column(group, counts, ends, null, null, null, null, null, null, null, null, fy, fu, height);
        }
        ISection shape = profile.shape();
        return new Column(
                group,
                counts,
                ends,
                shape.tw(),
                shape.tf(),
                shape.b(),
                shape.r(),
                shape.straightDepth(),
                profile.shearArea(),
                profile.inertia(),
                profile.plasticModulus(),
                fy,
                fu,
                height);
    }
}
