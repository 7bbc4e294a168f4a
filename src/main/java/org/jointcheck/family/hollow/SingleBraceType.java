package org.jointcheck.family.hollow;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.LoadCases;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code rhs-y} and {@code rhs-x}: one brace on a chord, or two alike on opposite faces. */
enum SingleBraceType implements ItemType<SingleBraceInput> {
    Y("rhs-y", "T or Y joint of rectangular hollow sections"),
    X("rhs-x", "X joint of rectangular hollow sections");

    private final String type;
    private final String title;

    SingleBraceType(String type, String title) {
        this.type = type;
        this.title = title;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public List<String> aliases() {
        return this == Y ? List.of("rhs-t") : List.of();
    }

    @Override
    public String code() {
        return HollowSections.CODE;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Class<SingleBraceInput> input() {
        return SingleBraceInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return HollowFacts.TYPES;
    }

    @Override
    public List<String> caveats() {
        return HollowFacts.CAVEATS;
    }

    @Override
    public Facts facts(SingleBraceInput input, Catalogue catalogue, Remarks remarks) {
        return HollowFacts.ifCircular(
                        input.joint().chord().tube(), input.joint().brace1().tube())
                .orElseGet(() -> rectangular(input, catalogue, remarks));
    }

    @Override
    public List<Figure> figures(CheckedItem<SingleBraceInput> item) {
        return JointSketch.of(item).stream().toList();
    }

    private Facts rectangular(SingleBraceInput input, Catalogue catalogue, Remarks remarks) {
        JointInput joint = input.joint();
        Member chord = Member.read(Chord.PART, joint.chord().tube(), catalogue, remarks);
        BraceMember member = BraceMember.read("brace1", joint.brace1(), joint, catalogue, remarks);
        LoadCases<Forces> loads = new LoadCases<>(input.loads(), remarks);
        HollowFacts.vetChordForces(loads.all(), remarks);
        Brace brace = member.fact(loads, Forces::brace1);
        Series bent = loads.truth(load -> load.brace1().hasMoment());

        List<Record> facts = HollowFacts.ofMembers(chord, member.member());
        facts.addAll(List.of(chord.asChord(loads, load -> load), brace));
        facts.add(new Joint(
                false,
                this == X,
                brace.h(),
                brace.b(),
                brace.t(),
                brace.theta(),
                null,
                null,
                null,
                null,
                null,
                null,
                false,
                joint.momentsAreSecondary(),
                brace.N(),
                loads.optional(load -> null),
                bent));
        return loads.with(facts);
    }
}
