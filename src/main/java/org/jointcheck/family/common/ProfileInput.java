package org.jointcheck.family.common;

import static org.jointcheck.steel.Scrutiny.Kind.PROPERTY;
import static org.jointcheck.steel.Scrutiny.Kind.STIFFNESS;

import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.steel.Sections;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of an I section. */
public record ProfileInput(
        @Field("Section name, such as IPE 300 or HEB 200; or give h, b, tw and tf") @Nullable
        String section,

        @Field(value = "Depth", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "Flange width", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "Web thickness", unit = Unit.LENGTH) @Nullable
        Double tw,

        @Field(value = "Flange thickness", unit = Unit.LENGTH) @Nullable
        Double tf,

        @Field(value = "Root radius; 0 if absent", unit = Unit.LENGTH, range = Field.Range.NOT_NEGATIVE) @Nullable
        Double r,

        @Inline SteelInput steel,

        @Field(value = "Area, in place of the computed one", unit = Unit.AREA) @Nullable
        Double A,

        @Field(value = "Shear area at the joint, after notching, in place of the computed one", unit = Unit.AREA)
        @Nullable
        Double Av,

        @Field(value = "Second moment of area, in place of the computed one", unit = Unit.INERTIA) @Nullable
        Double Iy,

        @Field(value = "Plastic modulus, in place of the computed one", unit = Unit.MODULUS) @Nullable
        Double Wply) {

    /** A smaller depth betrays another unit. */
    private static final double LEAST_DEPTH = 20;

    /** Whether a name or any dimension is given. */
    public boolean hasShape() {
        return Stream.of(section, h, b, tw, tf, r).anyMatch(Objects::nonNull);
    }

    /** The section of the fields under {@code group}, such as {@code beam}. */
    public Profile read(String group, Catalogue catalogue, Remarks remarks) {
        return read(group, false, catalogue, remarks);
    }

    /** The same for one that may be welded from plates; with null, it is so if it has no root fillets. */
    public Profile read(String group, @Nullable Boolean welded, Catalogue catalogue, Remarks remarks) {
        ISection shape =
                section != null ? named(section, group, catalogue.sections(), remarks) : measured(group, remarks);
        boolean webAlone = welded != null
                ? welded
                : shape.r() == 0 && remarks.orAssume(welded, FieldPath.of(group, "welded"), true);
        Scrutiny scrutiny = catalogue.scrutiny();
        double area = scrutiny.believe(PROPERTY, A, shape.area(), FieldPath.of(group, "A"), Unit.AREA, remarks);
        if (area <= 2 * shape.b() * shape.tf()) {
            throw remarks.stop(FieldPath.of(group, "A"), "is no more than the area of the flanges");
        }
        return new Profile(
                shape,
                area,
                Av == null
                        ? shearArea(shape, area, webAlone)
                        : scrutiny.believe(
                                PROPERTY,
                                Av,
                                shearArea(shape, shape.area(), webAlone),
                                FieldPath.of(group, "Av"),
                                Unit.AREA,
                                remarks),
                scrutiny.believe(STIFFNESS, Iy, shape.inertia(), FieldPath.of(group, "Iy"), Unit.INERTIA, remarks),
                scrutiny.believe(
                        STIFFNESS, Wply, shape.plasticModulus(), FieldPath.of(group, "Wply"), Unit.MODULUS, remarks));
    }

    private static double shearArea(ISection shape, double area, boolean webAlone) {
        return webAlone
                ? shape.webDepth() * shape.tw()
                : area - 2 * shape.b() * shape.tf() + (shape.tw() + 2 * shape.r()) * shape.tf();
    }

    /** For a notched beam, whose given shear area is not that of the whole section. */
    ProfileInput withoutShearArea() {
        return new ProfileInput(section, h, b, tw, tf, r, steel, A, null, Iy, Wply);
    }

    private ISection named(String name, String group, Sections sections, Remarks remarks) {
        ISection shape = sections.iSection(name, FieldPath.of(group, "section"), remarks);
        new Dimensions(group, remarks).requireThoseOf(shape, h, b, tw, tf, r);
        return shape;
    }

    private ISection measured(String group, Remarks remarks) {
        if (!hasShape()) {
            throw remarks.stop(FieldPath.of(group, "section"), "is required, or else h, b, tw and tf");
        }
        Dimensions given = new Dimensions(group, remarks);
        ISection shape = new ISection(
                given.required(h, "h"),
                given.required(b, "b"),
                given.required(tw, "tw"),
                given.required(tf, "tf"),
                remarks.orAssume(r, FieldPath.of(group, "r"), 0.0));
        if (shape.h() < LEAST_DEPTH) {
            throw remarks.stop(
                    FieldPath.of(group, "h"),
                    "a depth of " + Numbers.exact(shape.h()) + " is too small for mm; is it in m or cm?");
        } else if (shape.straightDepth() <= 0) {
            throw remarks.stop(
                    FieldPath.of(group, "h"),
                    "the flanges and root fillets leave no web in " + Unit.LENGTH.format(shape.h()));
        } else if (shape.tw() + 2 * shape.r() >= shape.b()) {
            throw remarks.stop(
                    FieldPath.of(group, "b"),
                    "the web and root fillets leave no flange in " + Unit.LENGTH.format(shape.b()));
        }
        return shape;
    }
}
