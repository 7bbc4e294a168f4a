package org.jointcheck.family.hollow;

import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.NamedDimension;
import org.jointcheck.steel.Sections;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that give a rectangular hollow section its size, in a joint or as a member. */
public record TubeSize(
        @Nullable String section,
        @Nullable Double h,
        @Nullable Double b,
        @Nullable Double t,
        @Nullable Forming process,
        boolean rotated) {

    /** A smaller outer size betrays another unit. */
    private static final double LEAST_SIZE = 10;

    /** The tube of the fields under {@code group} as it lies, with its forming settled. */
    public HollowName read(String group, Sections sections, Remarks remarks) {
        HollowName size = section == null ? measured(group, remarks) : named(section, group, sections, remarks);
        double least = Math.min(size.h(), size.b());
        if (least < LEAST_SIZE) {
            throw remarks.stop(
                    field(group, size.h() < LEAST_SIZE ? "h" : "b"),
                    "an outer size of " + Numbers.exact(least) + " is too small for mm; is it in m or cm?");
        } else if (2 * size.t() >= least) {
            throw remarks.stop(
                    field(group, "t"),
                    "walls of " + Unit.LENGTH.format(size.t()) + " leave no hollow in " + Unit.LENGTH.format(least));
        }
        Forming told = size.forming();
        String field = FieldPath.of(group, "process");
        remarks.require(told == null || process == null || told == process, field, "contradicts the section's name");
        return new HollowName(
                size.h(), size.b(), size.t(), told != null ? told : remarks.orAssume(process, field, Forming.COLD));
    }

    /** The path of the field that gives a dimension: its own, or the section's name. */
    public String field(String group, String dimension) {
        return FieldPath.of(group, section == null ? dimension : "section");
    }

    private HollowName measured(String group, Remarks remarks) {
        if (h == null && b == null && t == null) {
            throw remarks.stop(FieldPath.of(group, "section"), "is required, or else h, b and t");
        }
        remarks.require(
                !rotated, FieldPath.of(group, "rotated"), "turns only a named section; give h and b as they lie");
        String why = "is required where no section is named";
        return new HollowName(
                remarks.required(h, FieldPath.of(group, "h"), why),
                remarks.required(b, FieldPath.of(group, "b"), why),
                remarks.required(t, FieldPath.of(group, "t"), why),
                null);
    }

    private HollowName named(String name, String group, Sections sections, Remarks remarks) {
        HollowName written = sections.rectangularTube(name, FieldPath.of(group, "section"), remarks);
        HollowName size = rotated ? written.rotated() : written;
        NamedDimension.requireSame(h, size.h(), FieldPath.of(group, "h"), remarks);
        NamedDimension.requireSame(b, size.b(), FieldPath.of(group, "b"), remarks);
        NamedDimension.requireSame(t, size.t(), FieldPath.of(group, "t"), remarks);
        return size;
    }
}
