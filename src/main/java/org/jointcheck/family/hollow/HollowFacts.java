package org.jointcheck.family.hollow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jointcheck.fact.Facts;
import org.jointcheck.family.LoadCases;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Material;

/** What the three hollow-section types share in making their facts. */
final class HollowFacts {
    static final List<String> CAVEATS = List.of(
            "The stability of the members, joints near an open chord end, reinforcement and fatigue are not checked.");
    static final List<Class<? extends Record>> TYPES = List.of(
            Joint.class,
            Chord.class,
            Brace.class,
            Tube.class,
            Material.class,
            Overlap.class,
            Action.class,
            CircularSection.class);

    private HollowFacts() {}

    /** The facts of a joint with a circular member, which no rule can check; empty for any other. */
    static Optional<Facts> ifCircular(TubeInput... members) {
        return Arrays.stream(members).anyMatch(TubeInput::isCircular)
                ? Optional.of(new Facts(List.of(new CircularSection()), List.of()))
                : Optional.empty();
    }

    static List<Record> ofMembers(Member... members) {
        List<Record> facts = new ArrayList<>();
        for (Member member : members) {
            facts.add(member.tube());
            facts.add(member.material());
        }
        return facts;
    }

    static void vetChordForces(List<Forces> loads, Remarks remarks) {
        for (int i = 0; i < loads.size(); i++) {
            Forces load = loads.get(i);
            if (load.N0() != null && (load.N0a() != null || load.N0b() != null)) {
                remarks.invalid(
                        LoadCases.field(i, "N0"),
                        "stands for both sides of the chord, so it cannot go with N0a or N0b");
            } else if (load.N0() != null) {
                remarks.assume("loads.N0", "acts on either side of the joint, and the braces give the other");
            }
        }
    }
}
