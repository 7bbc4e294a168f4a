package org.jointcheck.family.member;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.Spans;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Steel;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

/** Gathers the facts of one member. */
final class MemberFacts {
    private final MemberInput input;
    private final Catalogue catalogue;
    private final Remarks remarks;
    private final List<Record> facts = new ArrayList<>();

    private MemberFacts(MemberInput input, Catalogue catalogue, Remarks remarks) {
        this.input = input;
        this.catalogue = catalogue;
        this.remarks = remarks;
    }

    static Facts of(MemberInput input, Catalogue catalogue, Remarks remarks) {
        return new MemberFacts(input, catalogue, remarks).gather();
    }

    private Facts gather() {
        SectionShape shape = input.section().readShape(catalogue, remarks);
        input.refuseForeignFields(shape, remarks);
        Spans.requireMillimetres(input.LcrY(), "LcrY", remarks);
        Spans.requireMillimetres(input.LcrZ(), "LcrZ", remarks);
        Spans.requireMillimetres(input.Llt(), "Llt", remarks);
        LoadFacts loads = LoadFacts.read(input.loads(), remarks);
        if (shape == SectionShape.ANGLE) {
            addAngles();
        } else {
            addOutline(input.section().read(shape, catalogue, remarks), loads);
        }
        facts.add(loads.forces(input.LcrY() != null || input.LcrZ() != null));
        return loads.cases().with(facts, MemberLoad::hasForce);
    }

    private void addAngles() {
        remarks.dropAssumption("restrained");
        AngleSet angles = input.asAngles(remarks).read("", catalogue, remarks);
        Steel steel = addMember(angles.section().t());
        MemberInput.EndBolts bolts = input.bolts();
        Angles end = bolts == null
                ? angles.unbolted(input.welded())
                : angles.bolted(bolts.read(catalogue, remarks), bolts.line(), remarks);
        facts.addAll(List.of(
                Section.of(angles, steel),
                end,
                angles.asTie(end.dHole(), steel.fy(), steel.fu(), input.isSecondOrder())));
    }

    private void addOutline(Outline outline, LoadFacts loads) {
        Steel steel = addMember(Math.max(outline.web().t(), outline.flange().t()));
        remarks.stopIfInvalid();
        SectionProperties properties = input.properties().over(outline.properties(), catalogue.scrutiny(), remarks);
        Double net = input.Anet();
        remarks.require(
                net == null || Tolerance.atMost(net, properties.A()),
                "Anet",
                "exceeds the gross area of " + Unit.AREA.format(properties.A()));
        Double holes = net == null ? null : Math.max(0, properties.A() - net);
        List<Mode> modes = loads.modes(input, properties);
        facts.addAll(List.of(
                Section.of(outline, properties, holes, steel),
                outline.web(),
                outline.flange(),
                outline.outstand(),
                new Tie("", properties.A(), holes, 0, steel.fy(), steel.fu(), input.isSecondOrder()),
                loads.stability(modes.get(2))));
        facts.addAll(modes);
    }

    /** Returns its steel. A wall beyond the table of grades is out of scope rather than invalid, so it is read as a thin one. */
    private Steel addMember(double thickestWall) {
        boolean tabulated = !input.steel().isBeyondTable(thickestWall, catalogue);
        facts.add(new Member(
                input.isSecondOrder(),
                input.analysis() == MemberInput.Analysis.PLASTIC,
                input.restrained(),
                input.LcrY(),
                input.LcrZ(),
                input.Llt(),
                input.bolts() == null ? 0 : input.bolts().line().n2(),
                tabulated,
                input.bowImperfections()));
        return input.steel().read(tabulated ? thickestWall : 0, "", catalogue, remarks);
    }
}
