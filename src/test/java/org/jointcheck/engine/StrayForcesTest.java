package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointcheck.Fixtures.exampleItem;
import static org.jointcheck.Fixtures.finding;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.FormatOne;
import org.jointcheck.JointCheck;
import org.jointcheck.input.Location;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Waiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayForcesTest {
    private static final String NO_METHOD = "jointcheck/loads/no-method";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fin-plate             | V: 10                  | Vy M Mz T
            header-plate          | V: 10                  | Vy M Mz T
            web-cleats            | V: 10                  | Vy M Mz T
            fin-plate-din18800    | V: 10                  | Vy M Mz T
            header-plate-din18800 | V: 10                  | N Vy M Mz T
            seat                  | V: 10                  | N Vy M Mz T
            gusset                | N: 10                  | V Vy M Mz T
            t-stub                | N: 10                  | V Vy M Mz T
            end-plate             | M: 10                  | Vy Mz T
            general-end-plate     | N: 10                  | T
            member                | N: 10                  | Mt
            rhs-k                 | N1: -9, N2: 9, N0a: 0  | V0op T0 Vip1 Vop1 T1 Vip2 Vop2 T2 Mip1 Mop2
            rhs-y                 | N1: 10, N0a: 0         | V0op T0 Vop1 T1
            rhs-x                 | N1: 10, N0a: 0         | V0op T0 Vop1 T1
            """)
    void noForceVanishesUnderEitherFormatOfRules(String type, String others, String forces) {
        for (String force : forces.split(" ", -1)) {
            JsonNode item = exampleItem(type, "{loads: [{" + others + ", " + force + ": 500}]}");
            for (JointCheck checker : List.of(Fixtures.CHECKER, FormatOne.CHECKER)) {
                var objection = finding(check(checker, item), NO_METHOD);
                assertThat(objection.status()).isEqualTo(Status.NOT_CHECKED);
                assertThat(objection.message()).contains("no method for " + force);
            }
        }
    }

    @Test
    void rulesOfFormatOneKnowNoStrayForce() {
        JsonNode item = exampleItem("gusset", "{loads: [{N: 50, V: 0.01}]}");
        assertThat(check(Fixtures.CHECKER, item).verdict()).isEqualTo(Verdict.PASS);
        assertThat(check(FormatOne.CHECKER, item).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aWaiverOfTheOlderFindingCoversTheSameForces() {
        assertThat(shearWaived("{loads: [{N: 10, V: 500}]}").accepted()).isTrue();
    }

    @Test
    void itCoversNoFurtherForceEvenOfAMilderLoad() {
        ItemResult waived = shearWaived("{loads: [{N: 10, V: 5000}, {N: 10, Vy: 100}]}");
        assertThat(waived.accepted()).isFalse();
        assertThat(finding(waived, NO_METHOD).loadCase()).isEqualTo("LC2");
    }

    private static ItemResult shearWaived(String loads) {
        var waiver = new Waiver("*", "en1993-1-8/t-stub/shear", "checked by hand", "", Location.of("waivers.csv"));
        return new Acceptance(Set.of(), List.of(waiver), List.of())
                .applyTo(check(Fixtures.CHECKER, exampleItem("t-stub", loads)));
    }

    private static ItemResult check(JointCheck checker, JsonNode item) {
        return Fixtures.check(checker, item, CheckOptions.DEFAULT);
    }
}
