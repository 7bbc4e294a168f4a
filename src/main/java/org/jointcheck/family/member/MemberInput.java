package org.jointcheck.family.member;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Hole;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code member}. */
record MemberInput(
        @Inline SectionInput section,
        @Inline SteelInput steel,
        @Inline PropertiesInput properties,

        @Field(value = "Net area at bolt holes; not for angles", unit = Unit.AREA) @Nullable
        Double Anet,

        @Field(
                value = "Buckling length about y; 0 if it is held continuously",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double LcrY,

        @Field(value = "The same about z", unit = Unit.LENGTH, range = Field.Range.NOT_NEGATIVE) @Nullable
        Double LcrZ,

        @Field(
                value =
                        "Distance between restraints against twist and sideways movement; the longer buckling length if absent",
                unit = Unit.LENGTH)
        @Nullable
        Double Llt,

        @Field(value = "It is held against lateral-torsional buckling along its length", fallback = "false")
        boolean restrained,

        @Field(value = "Where the forces come from; plastic is first order with hinges", fallback = "first-order")
        Analysis analysis,

        @Field(
                value = "The second-order analysis holds the member's own bow, about both axes and for twist",
                fallback = "false",
                assumed = false)
        boolean bowImperfections,

        @Field("Angles: 1, or 2 back to back; 1 if absent") @Nullable
        Integer count,

        @Field("Angles: the leg that is connected; long if absent")
        AnglesInput.@Nullable Leg connectedLeg,

        @Field("Angles: the bolts at the end") @Nullable EndBolts bolts,

        @Field(value = "Angles: the end is welded", fallback = "false", assumed = false)
        boolean welded,

        @Field("The member in the force table") @Nullable String member,

        @Field("Design values, one set for each load combination") @Nullable
        List<MemberLoad> loads) {

    enum Analysis {
        FIRST_ORDER,
        SECOND_ORDER,
        PLASTIC
    }

    /** The fields of a gusset's bolts, of which a member needs only those that weaken it. */
    record EndBolts(
            @Field("Bolt size, such as M20") String size,

            @Field(value = "Bolt class; not used", name = "class") @Nullable
            String boltClass,

            @Field("Not used") @Nullable Boolean threadsInShearPlane,

            @Field(value = "Kind of hole", fallback = "normal", assumed = false)
            Hole hole,

            @Field(value = "Hole diameter; by the kind of hole if absent", unit = Unit.LENGTH) @Nullable
            Double d0,

            @Field(value = "To the end of the angle; not used", unit = Unit.LENGTH) @Nullable
            Double e1,

            @Inline BoltLine line) {

        Bolt read(Catalogue catalogue, Remarks remarks) {
            String anyClass = catalogue.bolts().classes().get(0).name();
            return new BoltInput(size, Objects.requireNonNullElse(boltClass, anyClass), true, hole, d0)
                    .read("bolts", catalogue, remarks, known -> known.d() + known.clearance(hole));
        }
    }

    boolean isSecondOrder() {
        return analysis == Analysis.SECOND_ORDER;
    }

    AnglesInput asAngles(Remarks remarks) {
        return new AnglesInput(
                section.section(),
                section.h(),
                section.b(),
                section.t(),
                section.r(),
                steel,
                properties.A(),
                remarks.orAssume(count, "count", 1),
                connectedLeg);
    }

    /** A field of another shape is refused: whoever gave it expects it to count. */
    void refuseForeignFields(SectionShape shape, Remarks remarks) {
        BiConsumer<String, Boolean> vet = (field, given) -> remarks.require(
                !given || shape.takes(field), field, "does not go with the shape " + Keywords.of(shape));
        vet.accept("tw", section.tw() != null);
        vet.accept("tf", section.tf() != null);
        vet.accept("t", section.t() != null);
        vet.accept("r", section.r() != null && section.r() > 0);
        vet.accept("a", section.a() != null);
        vet.accept("overhang", section.overhang() > 0);
        vet.accept("rotated", section.rotated());
        vet.accept("count", count != null && count > 1);
        vet.accept("bolts", bolts != null);
        remarks.require(Anet == null || shape != SectionShape.ANGLE, "Anet", "of an angle follows from its bolts");
    }
}
