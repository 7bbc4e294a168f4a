package org.jointcheck.family.member;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** {@code member}: a straight, uniform member under given forces. */
final class MemberType implements ItemType<MemberInput> {
    /** A shorter buckling length betrays metres, and would pass any strut. */
    private static final double LEAST_LENGTH = 100;

    @Override
    public String type() {
        return "member";
    }

    @Override
    public String code() {
        return Members.CODE;
    }

    @Override
    public String title() {
        return "Beam, column or tie";
    }

    @Override
    public Class<MemberInput> input() {
        return MemberInput.class;
    }

    @Override
    public List<Class<? extends Record>> factTypes() {
        return List.of(
                Member.class,
                Section.class,
                Wall.class,
                Mode.class,
                Stability.class,
                GivenForces.class,
                Forces.class,
                SectionClass.class,
                Tie.class,
                Angles.class);
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "The forces are input: no structural analysis is made. Deflection, concentrated loads on a web, fatigue and fire are not checked.");
    }

    @Override
    public List<Figure> figures(CheckedItem<MemberInput> item) {
        return List.of(SectionSketch.of(item));
    }

    @Override
    public Facts facts(MemberInput input, Catalogue catalogue, Remarks remarks) {
        SectionShape shape = input.section().readShape(catalogue, remarks);
        input.refuseForeignFields(shape, remarks);
        requireMillimetres(input.LcrY(), "LcrY", remarks);
        requireMillimetres(input.LcrZ(), "LcrZ", remarks);
        requireMillimetres(input.Llt(), "Llt", remarks);
        MemberLoads loads = MemberLoads.read(input.loads(), remarks);

        List<Record> facts = shape == SectionShape.ANGLE
                ? ofAngles(input, catalogue, remarks)
                : ofOutline(input, shape, loads, catalogue, remarks);
        facts.add(loads.forces(input.LcrY() != null || input.LcrZ() != null));
        return loads.cases().with(facts, MemberLoad::hasForce);
    }

    private static void requireMillimetres(@Nullable Double length, String field, Remarks remarks) {
        if (length != null && length > 0 && length < LEAST_LENGTH) {
            remarks.invalid(field, "a length of " + Numbers.exact(length) + " is too small for mm; is it in m?");
        }
    }

    private static List<Record> ofAngles(MemberInput input, Catalogue catalogue, Remarks remarks) {
        AngleSet angles = input.asAngles().read("", catalogue, remarks);
        WallSteel steel = WallSteel.read(input.steel(), angles.section().t(), "", catalogue, remarks);
        Member member = member(input, steel);
        MemberInput.EndBolts bolts = input.bolts();

        List<Record> facts = new ArrayList<>(List.of(member, Section.of(angles, steel.steel())));
        facts.addAll(
                bolts == null
                        ? angles.unbolted(steel.steel(), input.welded(), member.secondOrder())
                        : angles.bolted(
                                "",
                                steel.steel(),
                                bolts.read(catalogue, remarks),
                                bolts.line(),
                                member.secondOrder(),
                                remarks));
        return facts;
    }

    private static List<Record> ofOutline(
            MemberInput input, SectionShape shape, MemberLoads loads, Catalogue catalogue, Remarks remarks) {
        Outline outline = shape == SectionShape.RHS
                ? input.section().tube(catalogue, remarks)
                : input.section().plated(shape, catalogue, remarks);
        WallSteel steel = WallSteel.read(
                input.steel(), Math.max(outline.web().t(), outline.flange().t()), "", catalogue, remarks);
        remarks.stopIfInvalid();
        SectionProperties properties = input.properties().over(outline.properties(), remarks);
        Double net = input.Anet();
        remarks.require(
                net == null || Tolerance.atMost(net, properties.A()),
                "Anet",
                "exceeds the gross area of " + Unit.AREA.format(properties.A()));
        Double holes = net == null ? null : Math.max(0, properties.A() - net);
        Member member = member(input, steel);
        Section section = Section.of(outline, properties, holes, steel.steel());

        List<Record> facts = new ArrayList<>(
                List.of(member, section, outline.web(), outline.flange(), outline.outstand(), loads.stability()));
        facts.add(new Tie("", section.A(), holes, 0, section.fy(), section.fu(), member.secondOrder()));
        facts.addAll(loads.modes(input, properties));
        listGuesses(input, shape, loads, remarks);
        return facts;
    }

    private static void listGuesses(MemberInput input, SectionShape shape, MemberLoads loads, Remarks remarks) {
        if (input.section().a() == null && shape.takes("a")) {
            remarks.assume("a", shape.isOpen() ? "0" : "a thick weld");
        }
        boolean free = shape.isOpen() && !input.restrained();
        if (free && input.Llt() == null && input.LcrY() != null && input.LcrZ() != null) {
            remarks.assume("Llt", "the longer buckling length");
        }
        loads.listGuesses(free, remarks);
    }

    private static Member member(MemberInput input, WallSteel steel) {
        return new Member(
                input.analysis() == MemberInput.Analysis.SECOND_ORDER,
                input.analysis() == MemberInput.Analysis.PLASTIC,
                input.restrained(),
                input.LcrY(),
                input.LcrZ(),
                input.Llt(),
                input.bolts() == null ? 0 : input.bolts().line().n2(),
                steel.known());
    }
}
