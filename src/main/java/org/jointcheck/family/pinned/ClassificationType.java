package org.jointcheck.family.pinned;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.AssumedClasses;
import org.jointcheck.family.common.Beam;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.family.common.ClassDiagram;
import org.jointcheck.family.common.Column;
import org.jointcheck.family.common.Framing;
import org.jointcheck.family.common.JointStiffness;
import org.jointcheck.family.common.JointStrength;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.family.common.Strength;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jspecify.annotations.Nullable;

/** {@code joint-classification}: the classes of any joint whose stiffness or moment resistance is known. */
final class ClassificationType implements ItemType<ClassificationInput> {
    private static final String COLUMN = "column";

    @Override
    public String type() {
        return "joint-classification";
    }

    @Override
    public String code() {
        return PinnedJoints.CODE;
    }

    @Override
    public String title() {
        return "Classification of a joint";
    }

    @Override
    public Class<ClassificationInput> input() {
        return ClassificationInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return List.of(JointStiffness.class, JointStrength.class, Column.class, Framing.class);
    }

    @Override
    public Facts facts(ClassificationInput input, Catalogue catalogue, Remarks remarks) {
        remarks.require(input.SjIni() != null || input.MjRd() != null, "SjIni", "is required, or else MjRd");
        Spans.requireMillimetres(input.span(), "span", remarks);
        remarks.orAssume(input.frame(), "frame", Bracing.BRACED);
        Optional<Beam> beam = Optional.ofNullable(input.beam()).map(given -> beam(given, catalogue, remarks));
        AssumedClasses assumed = Objects.requireNonNullElse(input.assumed(), AssumedClasses.NONE);
        List<Record> facts = new ArrayList<>(
                List.of(column(input.column(), catalogue, remarks), Framing.of(input.span(), input.frame(), false)));
        if (input.SjIni() != null || assumed.stiffness() != null) {
            facts.add(new JointStiffness(
                    "", true, input.SjIni(), beam.map(Beam::Iy).orElse(null), assumed.stiffnessZone(), false, false));
        }
        if (input.MjRd() != null || assumed.strength() != null) {
            facts.add(new JointStrength(
                    "",
                    true,
                    input.MjRd(),
                    beam.map(Beam::Wply).orElse(null),
                    beam.map(Beam::fyw).orElse(null),
                    assumed.strengthZone(),
                    false));
        }
        return new Facts(facts, List.of());
    }

    private static Beam beam(ProfileInput input, Catalogue catalogue, Remarks remarks) {
        Profile profile = input.read("beam", catalogue, remarks);
        Strength steel = Strength.read(input.steel(), profile.shape().tf(), "beam", catalogue, remarks);
        return profile.asBeam(steel.fy(), steel.fu());
    }

    private static Column column(
            ClassificationInput.@Nullable ColumnInput input, Catalogue catalogue, Remarks remarks) {
        if (input == null) {
            return Column.of(COLUMN, false, false, null, null, null);
        }
        Spans.requireMillimetres(input.height(), COLUMN + ".height", remarks);
        Profile profile = input.profile().read(COLUMN, catalogue, remarks);
        Strength steel =
                Strength.readIfGiven(input.profile().steel(), profile.shape().tf(), COLUMN, catalogue, remarks);
        return Column.of(COLUMN, true, input.position() == Position.TOP, profile, steel, input.height());
    }

    @Override
    public List<Figure> figures(CheckedItem<ClassificationInput> item) {
        return Stream.concat(
                        FrameSketch.of(item).stream(), ClassDiagram.of("Classes by EN 1993-1-8, 5.2", item).stream())
                .toList();
    }

    @Override
    public Optional<String> resistanceKey() {
        return Optional.of("MjRd");
    }

    @Override
    public List<String> caveats() {
        return List.of("SjIni and MjRd are taken as given; the joint itself is not checked.");
    }
}
