package org.jointcheck.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointcheck.Fixtures.K_JOINT;
import static org.jointcheck.Fixtures.item;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Shape;
import org.jointcheck.result.ItemResult;
import org.jointcheck.type.ItemType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    private static Fingerprints of(JsonNode item) {
        return Objects.requireNonNull(Fixtures.check(item).fingerprints(), item::toString);
    }

    private static List<Fingerprints> of(InputSource file, CheckOptions options) {
        return Fixtures.CHECKER.check(List.of(file), options).items().stream()
                .map(ItemResult::fingerprints)
                .toList();
    }

    /** Worked out separately, by SHA-256 from the sorted lines, such as {@code gap=396450000}. Stored waivers depend on it. */
    @Test
    void theRecipeNeverChanges() {
        assertThat(of(item(K_JOINT))).isEqualTo(new Fingerprints("facc5dec04278f65", "fb0ea7f29e5555a7"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{id: 'other', note: 'x', claimed: {utilisation: 0.3}, test: {N: 300}, chord: {'#why': 'y'}}",
                "{type: 'RHS-K', code: 'en1993', weld: {type: 'BUTT'}, gap: '45,0'}",
                "{chord: {section: 'QRO 200/8.0', grade: 's 355 j2h'}}",
                "{chord: {section: 'RHS 200x200x8', rotated: false, process: 'cold'}}",
                "{chord: {section: 'SHSCF 200x8', process: 'cold'}}",
                "{gap: 45.00004, loads: [{name: 'wind', N0a: -1e2, N2: 200.0004, N1: -200, Mip1: 0}]}"
            })
    void whatIsOnlyWrittenOtherwiseChangesNeither(String patch) {
        assertThat(of(item(K_JOINT, patch))).isEqualTo(of(item(K_JOINT)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{gap: 45.0001}", "{chord: {section: 'SHS 200x6'}}", "{chord: {section: 'SHSH 200x8'}}",
                "{chord: {grade: 'S275J2H'}}", "{chord: {fy: 340}}", "{brace1: {theta: 46}}"
            })
    void anotherDesignChangesOnlyTheFirst(String patch) {
        assertThat(of(item(K_JOINT, patch)).design())
                .isNotEqualTo(of(item(K_JOINT)).design());
        assertThat(of(item(K_JOINT, patch)).loads()).isEqualTo(of(item(K_JOINT)).loads());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{N1: 200, N2: -200, N0a: -100}",
                "{N1: -200.001, N2: 200, N0a: -100}",
                "{N1: -200, N2: 200, N0a: -100, N0b: 0}"
            })
    void anotherLoadChangesOnlyTheSecond(String load) {
        Fingerprints other = of(item(K_JOINT, "{loads: [" + load + "]}"));
        assertThat(other.loads()).isNotEqualTo(of(item(K_JOINT)).loads());
        assertThat(other.design()).isEqualTo(of(item(K_JOINT)).design());
    }

    @Test
    void aDefaultThatATypeFileAssumesIsLeftOutToo() {
        assertThat(of(Fixtures.exampleItem("end-plate", "{support: {beta: 1}}")))
                .isEqualTo(of(Fixtures.exampleItem("end-plate")));
    }

    @Test
    void aGroupWithinALoadCounts() {
        Fingerprints plain = of(Fixtures.exampleItem("member", "{loads: [{N: -100, My: 9, diagramY: {M1: 9}}]}"));
        assertThat(of(Fixtures.exampleItem("member", "{loads: [{diagramY: {M2: 0, M1: 9.0}, My: 9, N: -100, Mz: 0}]}")))
                .isEqualTo(plain);
        assertThat(of(Fixtures.exampleItem("member", "{loads: [{N: -100, My: 9, diagramY: {M1: 9, M2: 4}}]}")))
                .isNotEqualTo(plain);
    }

    @Test
    void aHotTubeIsTheSameByItsNameOrItsField() {
        assertThat(of(item(K_JOINT, "{chord: {section: 'SHSH 200x8'}}")))
                .isEqualTo(of(item(K_JOINT, "{chord: {process: 'hot'}}")));
    }

    @Test
    void theOrderOfLoadsDoesNotCountButWhichForcesActTogetherDoes() {
        Fingerprints two = of(item(K_JOINT, "{loads: [{N1: -1, N2: 2, N0a: 0}, {N1: -3, N2: 4, N0a: 0}]}"));
        assertThat(of(item(K_JOINT, "{loads: [{N1: -3, N2: 4, N0a: 0}, {N1: -1, N2: 2, N0a: 0}]}")))
                .isEqualTo(two);
        assertThat(of(item(K_JOINT, "{loads: [{N1: -3, N2: 2, N0a: 0}, {N1: -1, N2: 4, N0a: 0}]}")))
                .isNotEqualTo(two);
    }

    @Test
    void aTableInOtherUnitsGivesTheSame() {
        InputSource table = InputSource.of("k.csv", """
                N2 [N];N1 [MN];N0a;gap [cm];type;id;weld.type;chord.section;chord.grade;brace1.section;brace1.grade;brace1.theta;brace2.section;brace2.grade;brace2.theta
                200000;-0,2;-100;4,5;rhs-k;A;butt;SHS200x8;S355J2H;SHS 120x5;S355J2H;45;SHS 120x5;S355J2H;45
                """);
        assertThat(of(table, CheckOptions.DEFAULT)).containsExactly(of(item(K_JOINT)));
    }

    @Test
    void loadsFromAForceTableAreTheSameAsTypedOnes() {
        CheckOptions forces =
                CheckOptions.DEFAULT.withForces(List.of(InputSource.of(Fixtures.example("roof-truss-forces.csv"))));
        assertThat(of(InputSource.of(Fixtures.example("roof-truss-joints.csv")), forces))
                .doesNotContainNull()
                .isEqualTo(of(InputSource.of(Fixtures.example("roof-truss.csv")), CheckOptions.DEFAULT));
    }

    @ParameterizedTest
    @CsvSource({
        "999999.6, 401100000",
        "1000, 398100000",
        "-0.07, -393700000",
        "1.234564, 395123456",
        "1.234566, 395123457",
        "3e-40, 355300000"
    })
    void numbersCountToSixDigits(double number, int digits) {
        assertThat(SixDigits.of(number)).isEqualTo(digits);
    }

    static Stream<String> types() {
        return Fixtures.RULES.types().all().stream().map(ItemType::name).distinct();
    }

    /** Else two items with the same fingerprints could have different results. */
    @ParameterizedTest
    @MethodSource("types")
    void aForceOfZeroThatIsLeftOutChangesNoResult(String type) {
        ObjectNode plain = Fixtures.exampleItem(type);
        ObjectNode zeroed = plain.deepCopy();
        Fixtures.RULES
                .types()
                .shape(type)
                .flatMap(shape -> shape.field(Shape.LOADS))
                .ifPresent(loads -> zeroed.path("loads")
                        .forEach(load -> LoadFields.zeroIfAbsent(loads.shape())
                                .forEach(force -> ((ObjectNode) load).putIfAbsent(force, zeroed.numberNode(0)))));
        assertThat(of(zeroed)).isEqualTo(of(plain));
        assertThat(Fixtures.check(zeroed).verdict())
                .isEqualTo(Fixtures.check(plain).verdict());
        assertThat(Fixtures.check(zeroed).utilisation())
                .isEqualTo(Fixtures.check(plain).utilisation());
    }
}
