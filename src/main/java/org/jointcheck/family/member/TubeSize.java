package org.jointcheck.family.member;

import java.util.Objects;
import org.jointcheck.family.common.Dimensions;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.Sections;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that give a hollow section its size, in a joint or as a member. */
public record TubeSize(
        @Field("Section name, such as SHS 100x5 or RHS 200x100x8 (h x b x t); or give h, b and t") @Nullable
        String section,

        @Field(value = "Depth, in the plane of the truss", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "Width, across the plane of the truss", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "Wall thickness", unit = Unit.LENGTH) @Nullable
        Double t,

        @Field("Cold-formed or hot-finished; cold unless the section name tells") @Nullable
        Forming process,

        @Field(value = "Swaps h and b of a named section", fallback = "false", assumed = false)
        boolean rotated) {

    /** A smaller outer size betrays another unit. */
    private static final double LEAST_SIZE = 10;

    /** The tube of the fields under {@code group} as it lies; without {@code ro}, with the corners of its product standard. */
    Outline.Tube read(String group, @Nullable Double ro, Catalogue catalogue, Remarks remarks) {
        HollowName size = settled(group, catalogue.sections(), remarks);
        Forming forming = Objects.requireNonNull(size.forming());
        HollowSection hollow = catalogue.cornerRadii().section(size.h(), size.b(), size.t(), forming, ro);
        double least = Math.min(size.h(), size.b());
        if (2 * hollow.ro() > least) {
            remarks.invalid(
                    ro != null ? FieldPath.of(group, "ro") : field(group, "t"),
                    "corners of radius " + Unit.LENGTH.format(hollow.ro()) + " do not fit into "
                            + Unit.LENGTH.format(least));
        }
        return new Outline.Tube(hollow, forming);
    }

    /** Whether the name, or else a diameter, says that it is circular. */
    boolean isRound(@Nullable Double diameter) {
        return section != null ? HollowName.isCircular(section) : diameter != null;
    }

    /** The same fields as a circular tube, whose diameter is the field {@code d} beside them. */
    Outline.Ring readRing(String group, @Nullable Double diameter, Sections sections, Remarks remarks) {
        String foreign = "does not go with a circular section";
        remarks.require(h == null, FieldPath.of(group, "h"), foreign);
        remarks.require(b == null, FieldPath.of(group, "b"), foreign);
        remarks.require(!rotated, FieldPath.of(group, "rotated"), foreign);
        Dimensions given = new Dimensions(group, remarks);
        NamedSection.RoundTube size = section != null
                ? sections.roundTube(section, FieldPath.of(group, "section"), remarks)
                : new NamedSection.RoundTube(given.required(diameter, "d"), given.required(t, "t"), null);
        given.requireSame(diameter, size.d(), "d");
        given.requireSame(t, size.t(), "t");
        requireHollow(size.d(), field(group, "d"), size.t(), group, remarks);
        return new Outline.Ring(size.d(), size.t(), forming(size.forming(), group, remarks));
    }

    private void requireHollow(double least, String field, double wall, String group, Remarks remarks) {
        if (least < LEAST_SIZE) {
            throw remarks.stop(
                    field, "an outer size of " + Numbers.exact(least) + " is too small for mm; is it in m or cm?");
        } else if (2 * wall >= least) {
            throw remarks.stop(
                    field(group, "t"),
                    "walls of " + Unit.LENGTH.format(wall) + " leave no hollow in " + Unit.LENGTH.format(least));
        }
    }

    private Forming forming(@Nullable Forming told, String group, Remarks remarks) {
        String field = FieldPath.of(group, "process");
        remarks.require(told == null || process == null || told == process, field, "contradicts the section's name");
        return told != null ? told : remarks.orAssume(process, field, Forming.COLD);
    }

    private HollowName settled(String group, Sections sections, Remarks remarks) {
        HollowName size = section == null ? measured(group, remarks) : named(section, group, sections, remarks);
        requireHollow(
                Math.min(size.h(), size.b()),
                field(group, size.h() < LEAST_SIZE ? "h" : "b"),
                size.t(),
                group,
                remarks);
        return new HollowName(size.h(), size.b(), size.t(), forming(size.forming(), group, remarks));
    }

    /** The path of the field that gives a dimension: its own, or the section's name. */
    String field(String group, String dimension) {
        return FieldPath.of(group, section == null ? dimension : "section");
    }

    private HollowName measured(String group, Remarks remarks) {
        if (h == null && b == null && t == null) {
            throw remarks.stop(FieldPath.of(group, "section"), "is required, or else h, b and t");
        }
        remarks.require(
                !rotated, FieldPath.of(group, "rotated"), "turns only a named section; give h and b as they lie");
        Dimensions given = new Dimensions(group, remarks);
        return new HollowName(given.required(h, "h"), given.required(b, "b"), given.required(t, "t"), null);
    }

    private HollowName named(String name, String group, Sections sections, Remarks remarks) {
        HollowName written = sections.rectangularTube(name, FieldPath.of(group, "section"), remarks);
        HollowName size = rotated ? written.rotated() : written;
        Dimensions given = new Dimensions(group, remarks);
        given.requireSame(h, size.h(), "h");
        given.requireSame(b, size.b(), "b");
        given.requireSame(t, size.t(), "t");
        return size;
    }
}
