package org.jointcheck.family.member;

import java.util.Set;
import org.jointcheck.family.common.Dimensions;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.SectionForm;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a member's cross-section. */
public record SectionInput(
        @Field("Section name, such as IPE 300, SHS 100x5, CHS 168.3x8 or L 70x7; or give shape and its dimensions")
        @Nullable
        String section,

        @Field("The kind of section; a name sets it") @Nullable
        SectionShape shape,

        @Field(value = "Depth; the longer leg of an angle", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "Width, along y; the shorter leg of an angle", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "I or box: thickness of a web", unit = Unit.LENGTH) @Nullable
        Double tw,

        @Field(value = "I or box: thickness of a flange", unit = Unit.LENGTH) @Nullable
        Double tf,

        @Field(value = "Circular hollow section: outer diameter", unit = Unit.LENGTH) @Nullable
        Double d,

        @Field(value = "Hollow section or angle: thickness", unit = Unit.LENGTH) @Nullable
        Double t,

        @Field(
                value = "Root radius of a rolled I or an angle; of an angle, the tabulated one or 0 if absent",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double r,

        @Field(value = "Welded section: throat of the welds between web and flange", unit = Unit.LENGTH) @Nullable
        Double a,

        @Field(
                value = "Box: projection of the flanges beyond the outer face of each web",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE,
                fallback = "0",
                assumed = false)
        double overhang,

        @Field("Hollow section: cold-formed or hot-finished; cold unless its name tells") @Nullable
        Forming process,

        @Field(value = "Swaps h and b of a named hollow section", fallback = "false", assumed = false)
        boolean rotated) {

    private static final Set<SectionForm> TAKEN =
            Set.of(SectionForm.ROLLED_I, SectionForm.RHS, SectionForm.CHS, SectionForm.ANGLE);

    SectionShape readShape(String group, Catalogue catalogue, Remarks remarks) {
        if (section == null) {
            return remarks.required(
                    shape, FieldPath.of(group, "section"), "is required, or else shape and its dimensions");
        }
        SectionShape named = switch (catalogue
                .sections()
                .read(section, TAKEN)
                .orStop(FieldPath.of(group, "section"), remarks)
                .form()) {
            case RHS -> SectionShape.RHS;
            case CHS -> SectionShape.CHS;
            case ANGLE -> SectionShape.ANGLE;
            case ROLLED_I -> SectionShape.ROLLED_I;
            case TAPERED_I, CHANNEL -> throw new IllegalStateException("not taken: " + section);
        };
        remarks.require(
                shape == null || shape == named, FieldPath.of(group, "shape"), "contradicts the section's name");
        return named;
    }

    /** The outline of any shape but an angle. */
    Outline read(String group, SectionShape kind, Catalogue catalogue, Remarks remarks) {
        if (a == null && kind.isWelded()) {
            remarks.assume(FieldPath.of(group, "a"), kind.isOpen() ? "0" : "a thick weld");
        }
        return switch (kind) {
            case RHS -> tube(group, catalogue, remarks);
            case CHS ->
                new TubeSize(section, h, b, t, process, rotated).readRing(group, d, catalogue.sections(), remarks);
            default -> plated(group, kind, catalogue, remarks);
        };
    }

    private Outline plated(String group, SectionShape kind, Catalogue catalogue, Remarks remarks) {
        Dimensions given = new Dimensions(group, remarks);
        if (section != null) {
            ISection named = catalogue.sections().iSection(section).orElseThrow();
            given.requireThoseOf(named, h, b, tw, tf, r);
            return new Outline.Open(named, true, null);
        }
        double depth = given.required(h, "h");
        double width = given.required(b, "b");
        double web = given.required(tw, "tw");
        double flange = given.required(tf, "tf");
        boolean rolled = kind == SectionShape.ROLLED_I;
        Outline outline = kind == SectionShape.WELDED_BOX
                ? new Outline.Box(depth, width, web, flange, overhang, a)
                : new Outline.Open(
                        new ISection(depth, width, web, flange, rolled ? given.required(r, "r") : 0), rolled, a);
        remarks.require(outline.web().c() > 0, FieldPath.of(group, "h"), "leaves no flat web between the flanges");
        remarks.require(
                (kind.isOpen() ? outline.outstand() : outline.flange()).c() > 0,
                FieldPath.of(group, "b"),
                "leaves no flat flange beside the web");
        return outline;
    }

    private Outline tube(String group, Catalogue catalogue, Remarks remarks) {
        TubeSize given = new TubeSize(section, h, b, t, process, rotated);
        Outline.Tube tube = given.read(group, null, catalogue, remarks);
        remarks.require(
                Math.min(tube.h(), tube.b())
                        > Math.max(2 * tube.radius(), 4 * tube.section().t()),
                given.field(group, "t"),
                "so thick a wall leaves no flat side between the corners");
        return tube;
    }
}
