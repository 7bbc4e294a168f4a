package org.jointcheck.family.hollow;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.Series;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.LoadCases;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code rhs-k}: a K or N joint of rectangular hollow sections, with a gap or an overlap. */
final class KJointType implements ItemType<KJointInput> {
    @Override
    public String type() {
        return "rhs-k";
    }

    @Override
    public String code() {
        return HollowSections.CODE;
    }

    @Override
    public String title() {
        return "K or N joint of rectangular hollow sections";
    }

    @Override
    public Class<KJointInput> input() {
        return KJointInput.class;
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
    public Facts facts(KJointInput input, Catalogue catalogue, Remarks remarks) {
        return HollowFacts.ifCircular(
                        input.joint().chord().tube(),
                        input.joint().brace1().tube(),
                        input.brace2().tube())
                .orElseGet(() -> facts(input, KGeometry.read(input, catalogue, remarks), remarks));
    }

    @Override
    public List<Figure> figures(CheckedItem<KJointInput> item) {
        return Stream.concat(JointSketch.of(item).stream(), ZoneDiagram.of(item).stream())
                .toList();
    }

    private static Facts facts(KJointInput input, KGeometry geometry, Remarks remarks) {
        LoadCases<KJointInput.Load> loads = new LoadCases<>(input.loads(), remarks);
        HollowFacts.vetChordForces(
                loads.all().stream().map(KJointInput.Load::first).toList(), remarks);
        Brace one = geometry.first().fact(loads, load -> load.first().brace1());
        Brace two = geometry.second().fact(loads, KJointInput.Load::brace2);
        Series bent = loads.truth(
                load -> load.first().brace1().hasMoment() || load.brace2().hasMoment());

        List<Record> facts = HollowFacts.ofMembers(
                geometry.chord(), geometry.first().member(), geometry.second().member());
        facts.addAll(List.of(geometry.chord().asChord(loads, KJointInput.Load::first), one, two));
        facts.add(new Joint(
                true,
                false,
                one.h(),
                one.b(),
                one.t(),
                one.theta(),
                two.h(),
                two.b(),
                two.t(),
                two.theta(),
                geometry.gap(),
                geometry.eccentricity(),
                input.eccentricityModelled(),
                input.joint().momentsAreSecondary(),
                one.N(),
                two.N(),
                bent));
        if (geometry.gap() < 0) {
            facts.add(new Overlap(
                    geometry.onTop().member().part(),
                    geometry.overlap(),
                    Boolean.TRUE.equals(input.hiddenSeamWelded()),
                    input.hiddenSeamWelded() != null));
        }
        return loads.with(facts);
    }
}
