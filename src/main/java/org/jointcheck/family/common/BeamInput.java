package org.jointcheck.family.common;

import java.util.stream.DoubleStream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a supported beam. */
public record BeamInput(
        @Inline ProfileInput profile,

        @Field(value = "The beam is held against lateral-torsional buckling", fallback = "true")
        boolean restrained,

        @Field("What is cut from its end") @Nullable Cut notch) {

    /** The fields of a notch. */
    public record Cut(
            @Field(
                    value = "Depth cut from the top of the beam",
                    unit = Unit.LENGTH,
                    range = Field.Range.NOT_NEGATIVE,
                    fallback = "0",
                    assumed = false)
            double top,

            @Field(
                    value = "Depth cut from its underside",
                    unit = Unit.LENGTH,
                    range = Field.Range.NOT_NEGATIVE,
                    fallback = "0",
                    assumed = false)
            double bottom,

            @Field(value = "Length from the end of the beam", unit = Unit.LENGTH) @Nullable
            Double length) {}

    public BeamEnd read(String group, String notchGroup, Catalogue catalogue, Remarks remarks) {
        if (notch == null || notch.top() + notch.bottom() == 0) {
            if (notch != null && notch.length() != null) {
                remarks.assume(notchGroup, "none"); // A length alone may mean that the depth was forgotten.
            }
            return new BeamEnd(profile.read(group, catalogue, remarks), 0, 0, 0, restrained);
        }
        Profile whole = profile.withoutShearArea().read(group, catalogue, remarks);
        ISection shape = whole.shape();
        if (DoubleStream.of(notch.top(), notch.bottom()).anyMatch(depth -> depth > 0 && depth < shape.tf())) {
            throw remarks.stop(
                    notchGroup,
                    "a notch must cut through the flange, which is " + Unit.LENGTH.format(shape.tf()) + " thick");
        }
        boolean twice = notch.top() > 0 && notch.bottom() > 0;
        double web = shape.h() - notch.top() - notch.bottom() - (twice ? 0 : shape.tf());
        if (web <= 0) {
            throw remarks.stop(notchGroup, "leaves no web");
        }
        double length =
                remarks.required(notch.length(), FieldPath.of(notchGroup, "length"), "is required for a notched beam");
        double left = shape.tw() * web + (twice ? 0 : (shape.tw() + 2 * shape.r()) * shape.tf() / 2);
        double shearArea = catalogue
                .scrutiny()
                .believe(Scrutiny.Kind.PROPERTY, profile.Av(), left, FieldPath.of(group, "Av"), Unit.AREA, remarks);
        return new BeamEnd(
                new Profile(shape, whole.area(), shearArea, whole.inertia(), whole.plasticModulus()),
                notch.top(),
                notch.bottom(),
                length,
                restrained);
    }
}
