package org.jointcheck.family.member;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Flat;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.SectionForm;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/** The parts {@code tube}, {@code angles}, {@code section} and {@code properties}, for type files. */
public final class CrossSections {
    private CrossSections() {}

    /** A rectangular tube; without {@code ro}, with the corners of its product standard. */
    public static Outline.Tube tube(Placed<TubeSize> tube, @Nullable Double ro, Catalogue catalogue, Remarks remarks) {
        return tube.fields().read(tube.group(), ro, catalogue, remarks);
    }

    /** A tube of either shape; {@code d} is the field beside the part's that gives a circular one its diameter. */
    public static Outline anyTube(
            Placed<TubeSize> tube, @Nullable Double d, @Nullable Double ro, Catalogue catalogue, Remarks remarks) {
        if (tube.fields().isRound(d)) {
            return tube.fields().readRing(tube.group(), d, catalogue.sections(), remarks);
        }
        remarks.require(d == null, tube.prefix() + "d", "does not go with a rectangular section");
        return tube(tube, ro, catalogue, remarks);
    }

    /** A rolled I from its dimensions. */
    public static Outline outlineOfI(double h, double b, double tw, double tf, double r) {
        return new Outline.Open(new ISection(h, b, tw, tf, r), true, null);
    }

    /** The shape that a name stands for; absent if it is not understood. */
    public static @Nullable SectionForm formOf(String name, Catalogue catalogue) {
        return catalogue.sections().read(name).found().map(NamedSection::form).orElse(null);
    }

    /** For a field that names a rolled I or a tube; absent if it is the I. Unless the name tells, the tube is cold-formed. */
    public static @Nullable Outline namedTube(FieldName field, String name, Catalogue catalogue, Remarks remarks) {
        NamedSection named = catalogue
                .sections()
                .read(name, Set.of(SectionForm.ROLLED_I, SectionForm.RHS, SectionForm.CHS))
                .orStop(field.path(), remarks);
        if (named instanceof NamedSection.RectangularTube tube) {
            HollowName size = tube.size();
            Forming forming = Objects.requireNonNullElse(size.forming(), Forming.COLD);
            return new Outline.Tube(
                    catalogue.cornerRadii().section(size.h(), size.b(), size.t(), forming, null), forming);
        }
        return named instanceof NamedSection.RoundTube tube
                ? new Outline.Ring(tube.d(), tube.t(), Objects.requireNonNullElse(tube.forming(), Forming.COLD))
                : null;
    }

    /** Absent unless the name is that of a flat bar. */
    public static @Nullable Flat namedFlat(String name) {
        return Flat.parse(name).orElse(null);
    }

    public static AngleSet angles(Placed<AnglesInput> angles, Catalogue catalogue, Remarks remarks) {
        return angles.fields().read(angles.group(), catalogue, remarks);
    }

    /** The angle that a field names. */
    public static AngleSection namedAngle(FieldName field, String name, Catalogue catalogue, Remarks remarks) {
        return catalogue.sections().angle(name, field.path(), remarks);
    }

    /** As its name tells, or as it is given. */
    public static SectionShape shapeOf(Placed<SectionInput> section, Catalogue catalogue, Remarks remarks) {
        return section.fields().readShape(section.group(), catalogue, remarks);
    }

    /** Of any shape but an angle. */
    public static Outline outline(
            Placed<SectionInput> section, SectionShape shape, Catalogue catalogue, Remarks remarks) {
        return section.fields().read(section.group(), shape, catalogue, remarks);
    }

    /** A section that consists of angles. */
    public static AngleSet anglesOfMember(
            Placed<SectionInput> section,
            @Nullable Double area,
            int count,
            AnglesInput.@Nullable Leg connectedLeg,
            Catalogue catalogue,
            Remarks remarks) {
        SectionInput given = section.fields();
        return new AnglesInput(given.section(), given.h(), given.b(), given.t(), given.r(), area, count, connectedLeg)
                .read(section.group(), catalogue, remarks);
    }

    /** Those of an outline, or the given ones where they are believed. */
    public static SectionProperties properties(
            Placed<PropertiesInput> given, Outline outline, Catalogue catalogue, Remarks remarks) {
        return given.fields().over(outline.properties(), given.group(), catalogue.scrutiny(), remarks);
    }

    /** For each load case: whether one of the chosen load cases has at least its three figures. */
    public static Series enveloped(Series chosen, Series first, Series second, Series third) {
        int count = chosen.loadCount();
        List<Series> figures = List.of(first, second, third);
        return Series.of(
                count,
                load -> Values.of(load < count
                        && (Values.isTrue(chosen.at(load))
                                || IntStream.range(0, count)
                                        .filter(other -> Values.isTrue(chosen.at(other)))
                                        .anyMatch(other -> figures.stream()
                                                .allMatch(each -> Tolerance.atMost(each.at(load), each.at(other)))))));
    }
}
