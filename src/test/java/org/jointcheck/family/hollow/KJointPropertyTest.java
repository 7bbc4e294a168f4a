package org.jointcheck.family.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;

/** What must hold for any K joint. */
class KJointPropertyTest {
    private record Forces(int one, int two, int chord, int moment) {}

    @Provide
    Arbitrary<ObjectNode> joints() {
        Arbitrary<String> chords =
                Arbitraries.of("SHS 200x8", "SHS 200x5", "RHS 120x200x5", "SHS 140x6", "SHS 300x6", "RHS 200x150x10");
        Arbitrary<String> braces = Combinators.combine(
                        Arbitraries.of("SHS 90x4", "SHS 120x5", "RHS 80x120x6", "RHS 140x80x5", "SHS 180x8"),
                        Arbitraries.integers().between(28, 89),
                        Arbitraries.of("S235", "S355J2H", "S460"))
                .as((section, theta, grade) ->
                        "{section: '" + section + "', theta: " + theta + ", grade: '" + grade + "'}");
        Arbitrary<Integer> force = Arbitraries.integers().between(-400, 400);
        Arbitrary<List<Forces>> loads = Combinators.combine(
                        force, force, Arbitraries.integers().between(-2000, 2000), Arbitraries.of(0, 0, 3))
                .as(Forces::new)
                .list()
                .ofMaxSize(3);
        return Combinators.combine(
                        chords, braces, braces, Arbitraries.integers().between(-130, 160), loads)
                .as((chord, one, two, gap, forces) -> {
                    ObjectNode joint = Fixtures.item(
                            Fixtures.K_JOINT,
                            "{chord: {section: '" + chord + "'}, brace1: " + one + ", brace2: " + two + ", gap: " + gap
                                    + ", overlapping: 1}");
                    ArrayNode list = joint.putArray("loads");
                    forces.forEach(load -> list.addObject()
                            .put("N1", load.one())
                            .put("N2", load.two())
                            .put("N0a", load.chord())
                            .put("Mip1", load.moment()));
                    return joint;
                });
    }

    @Property(seed = "1993", tries = 400)
    void swappingTheBracesWithTheirChordSidesChangesNothing(@ForAll("joints") ObjectNode joint) {
        ObjectNode mirrored = joint.deepCopy().put("overlapping", 2);
        mirrored.set("brace1", joint.get("brace2"));
        mirrored.set("brace2", joint.get("brace1"));
        ArrayNode loads = mirrored.putArray("loads");
        for (JsonNode load : joint.get("loads")) {
            ObjectNode other = loads.addObject();
            Map.of("N1", "N2", "N2", "N1", "N0a", "N0b", "Mip1", "Mip2")
                    .forEach((from, to) -> other.set(to, load.get(from)));
        }

        ItemResult original = Fixtures.check(joint);
        ItemResult swapped = Fixtures.check(mirrored);

        assertThat(swapped.verdict()).isEqualTo(original.verdict()).isNotEqualTo(Verdict.INVALID);
        assertThat(swapped.utilisation().orElse(-1))
                .isCloseTo(original.utilisation().orElse(-1), withinPercentage(1e-6));
    }

    @Property(seed = "2014", tries = 300)
    void theResultHoldsNoNaNAndIsTheSameEveryTime(@ForAll("joints") ObjectNode joint, @ForAll boolean compare) {
        CheckOptions options = CheckOptions.DEFAULT.withAllCases(true).withCompare(compare);

        String json = Fixtures.asJson(Fixtures.CHECKER.check(Fixtures.input(joint), options));

        assertThat(json)
                .doesNotContain("NaN", "Infinity")
                .isEqualTo(Fixtures.asJson(Fixtures.CHECKER.check(Fixtures.input(joint), options)));
    }

    @Property(seed = "8", tries = 200)
    void neitherComparingNorListingAllCasesChangesTheVerdict(@ForAll("joints") ObjectNode joint) {
        ItemResult plain = Fixtures.check(Fixtures.CHECKER, joint, CheckOptions.DEFAULT);
        ItemResult detailed = Fixtures.check(
                Fixtures.CHECKER, joint, CheckOptions.DEFAULT.withAllCases(true).withCompare(true));

        assertThat(detailed.verdict()).isEqualTo(plain.verdict());
        assertThat(detailed.utilisation()).isEqualTo(plain.utilisation());
    }
}
