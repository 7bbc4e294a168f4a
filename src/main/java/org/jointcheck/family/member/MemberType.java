package org.jointcheck.family.member;

import java.util.List;
import java.util.Objects;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code member}: a straight, uniform member under given forces. */
final class MemberType implements ItemType<MemberInput> {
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
                "The forces are input: no structural analysis is made. Deflection, concentrated loads on a web, shear lag, web stiffeners at plastic hinges, fatigue and fire are not checked.");
    }

    @Override
    public List<Figure> figures(CheckedItem<MemberInput> item) {
        return List.of(SectionSketch.of(item));
    }

    @Override
    public Facts facts(MemberInput input, Catalogue catalogue, Remarks remarks) {
        return MemberFacts.of(input, catalogue, remarks);
    }

    @Override
    public void vet(MemberInput input, Catalogue catalogue, NamedFormulas formulas, Remarks remarks) {
        List<MemberLoad> loads = Objects.requireNonNullElse(input.loads(), List.of());
        for (int i = 0; i < loads.size(); i++) {
            loads.get(i).vetFactors(i, formulas, remarks);
        }
    }
}
