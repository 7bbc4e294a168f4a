package org.jointcheck.family.common;

import org.jointcheck.input.FieldName;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.NamedDimension;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The parts {@code iSection}, {@code beam} and {@code notch}, for type files. */
public final class Profiles {
    private Profiles() {}

    public static Profile iSection(Placed<ProfileInput> section, Catalogue catalogue, Remarks remarks) {
        return section.fields().read(section.group(), catalogue, remarks);
    }

    /** Absent without a name or any dimension. */
    public static @Nullable Profile iSectionIfGiven(
            Placed<ProfileInput> section, Catalogue catalogue, Remarks remarks) {
        return section.fields().hasShape() ? iSection(section, catalogue, remarks) : null;
    }

    /** The same for one that may be welded from plates, so that only its web takes shear. */
    public static @Nullable Profile builtSection(
            Placed<ProfileInput> section, @Nullable Boolean welded, Catalogue catalogue, Remarks remarks) {
        return section.fields().hasShape() ? section.fields().read(section.group(), welded, catalogue, remarks) : null;
    }

    /** The shape that a field names. */
    public static ISection namedI(FieldName field, String name, Catalogue catalogue, Remarks remarks) {
        return catalogue.sections().iSection(name, field.path(), remarks);
    }

    /** One without root fillets, from its dimensions. */
    public static ISection iShape(double h, double b, double tw, double tf) {
        return new ISection(h, b, tw, tf, 0);
    }

    /** The end of a supported beam. */
    public static BeamEnd beamEnd(Placed<BeamInput> beam, Catalogue catalogue, Remarks remarks) {
        return beam.fields().read(beam.group(), beam.prefix() + "notch", catalogue, remarks);
    }

    /** The same from a section and a notch that stand apart. */
    public static BeamEnd notchedBeam(
            Placed<ProfileInput> beam, @Nullable Placed<BeamInput.Cut> notch, Catalogue catalogue, Remarks remarks) {
        return new BeamInput(beam.fields(), true, notch == null ? null : notch.fields())
                .read(beam.group(), notch == null ? "" : notch.group(), catalogue, remarks);
    }

    /** The given thickness t of a group's wall, unless it is far above the one of its section. */
    public static double believedWall(
            FieldName group, @Nullable Double given, double own, Catalogue catalogue, Remarks remarks) {
        return catalogue
                .scrutiny()
                .believe(Scrutiny.Kind.WALL, given, own, FieldPath.of(group.path(), "t"), Unit.LENGTH, remarks);
    }

    /** Makes the item invalid if a dimension beside a section's name is another one. */
    public static void sameAsNamed(FieldName field, double given, double named, Remarks remarks) {
        NamedDimension.requireSame(given, named, field.path(), remarks);
    }
}
