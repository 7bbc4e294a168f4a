package org.jointcheck.family.member;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.family.LoadCases;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/** The facts that the loads of a member make. */
record LoadFacts(LoadCases<MemberLoad> cases) {

    static LoadFacts read(@Nullable List<MemberLoad> given, Remarks remarks) {
        LoadCases<MemberLoad> cases = new LoadCases<>(given, remarks);
        for (int i = 0; i < cases.all().size(); i++) {
            cases.all().get(i).vet(i, remarks);
        }
        return new LoadFacts(cases);
    }

    GivenForces forces(boolean bucklingLength) {
        return new GivenForces(
                cases.force(MemberLoad::N),
                cases.force(MemberLoad::Vy),
                cases.force(MemberLoad::Vz),
                cases.force(MemberLoad::My),
                cases.force(MemberLoad::Mz),
                cases.force(MemberLoad::Mt),
                cases.truth(MemberLoad::hasForce),
                cases.truth(load -> load.checks() == MemberLoad.Checks.SECTION),
                cases.truth(load -> bucklingLength || load.alphaCrY() != null || load.alphaCrZ() != null),
                cases.truth(load -> load.checks() == MemberLoad.Checks.ALL
                        || cases.all().stream().anyMatch(other -> other.answersFor(load))));
    }

    Stability stability(Mode lateral) {
        return new Stability(
                cases.optional(MemberLoad::Mcr),
                cases.optional(MemberLoad::C1),
                cases.optional(MemberLoad::C2),
                cases.optional(MemberLoad::zg),
                cases.optional(MemberLoad::kc),
                cases.truth(MemberLoad::hasEndMomentsOnly),
                cases.optional(MemberLoad::kyy),
                cases.optional(MemberLoad::kyz),
                cases.optional(MemberLoad::kzy),
                cases.optional(MemberLoad::kzz),
                lateral.M1(),
                lateral.M2(),
                lateral.Ms(),
                lateral.pointLoad());
    }

    List<Mode> modes(MemberInput member, SectionProperties section) {
        return List.of(
                mode("y", section.Iy(), member.LcrY(), MemberLoad::alphaCrY, MemberLoad::Cmy, MemberLoad::diagramY),
                mode("z", section.Iz(), member.LcrZ(), MemberLoad::alphaCrZ, MemberLoad::Cmz, MemberLoad::diagramZ),
                mode("LT", section.Iz(), member.Llt(), load -> null, MemberLoad::CmLT, MemberLoad::diagramLT));
    }

    private Mode mode(
            String part,
            double inertia,
            @Nullable Double length,
            Function<MemberLoad, @Nullable Double> criticalFactor,
            Function<MemberLoad, @Nullable Double> momentFactor,
            Function<MemberLoad, MemberLoad.@Nullable Diagram> diagram) {
        Function<MemberLoad, Optional<MemberLoad.Diagram>> drawn = load -> Optional.ofNullable(diagram.apply(load));
        return new Mode(
                part,
                part.equals("y"),
                part.equals("LT"),
                inertia,
                length,
                cases.optional(criticalFactor),
                cases.optional(momentFactor),
                cases.optional(
                        load -> drawn.apply(load).map(MemberLoad.Diagram::M1).orElse(null)),
                cases.optional(
                        load -> drawn.apply(load).map(MemberLoad.Diagram::M2).orElse(null)),
                cases.optional(
                        load -> drawn.apply(load).map(MemberLoad.Diagram::Ms).orElse(null)),
                cases.truth(load -> drawn.apply(load)
                        .filter(each -> each.load() == MemberLoad.Diagram.SpanLoad.POINT)
                        .isPresent()),
                cases.truth(load ->
                        drawn.apply(load).filter(MemberLoad.Diagram::sway).isPresent()));
    }
}
