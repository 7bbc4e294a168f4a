package org.jointcheck.input.like;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointcheck.Fixtures.K_JOINT;
import static org.jointcheck.Fixtures.item;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;

class LikeTest {
    private static final String LOAD = "loads: [{N1: -200, N2: 200, N0a: -100}]";

    private static CheckResult check(CheckOptions options, Object... items) {
        String list = Stream.of(items)
                .map(each -> Fixtures.json(each.toString()))
                .toList()
                .toString();
        return Fixtures.CHECKER.check(List.of(InputSource.of("items.json", list)), options);
    }

    private static ItemResult first(Object... items) {
        return check(CheckOptions.DEFAULT, items).items().get(0);
    }

    private static void assertRefused(ItemResult item, String cause) {
        assertThat(item.errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo("like");
            assertThat(error.message()).contains(cause);
        });
    }

    @Test
    void itsOwnFieldsWinPathByPathThroughAChain() {
        ItemResult like = first(
                "{id: 'C', like: 'B', gap: 50, " + LOAD + "}",
                "{id: 'B', like: 'K1', chord: {section: 'SHS 200x10'}}",
                K_JOINT);
        assertThat(like.type()).isEqualTo("rhs-k");
        assertThat(like.fingerprints())
                .isNotNull()
                .isEqualTo(Fixtures.check(item(K_JOINT, "{gap: 50, chord: {section: 'SHS 200x10'}}"))
                        .fingerprints());
    }

    @Test
    void aListIsReplacedAsAWhole() {
        String bolts = "{bolts: {n1: 3, p1: [115, 270]}}";
        ItemResult like = first(
                item("{id: 'E2', like: 'E1', loads: [{M: 140, V: 150}]}", bolts), Fixtures.exampleItem("end-plate"));
        assertThat(like.fingerprints())
                .isNotNull()
                .isEqualTo(
                        Fixtures.check(Fixtures.exampleItem("end-plate", bolts)).fingerprints());
    }

    @Test
    void loadsClaimsAndNotesAreNeverTaken() {
        ItemResult like = first(
                "{id: 'B', like: 'K1'}", item(K_JOINT, "{note: 'n', chord: {note: 'm'}, claimed: {utilisation: 0.1}}"));
        assertThat(like.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(like.notes()).isEmpty();
        assertThat(like.findings())
                .extracting(finding -> finding.rule().id())
                .contains("jointcheck/loads/missing")
                .doesNotContain("jointcheck/audit/utilisation");
    }

    @Test
    void membersAreNeverTakenEither() {
        CheckOptions forces =
                CheckOptions.DEFAULT.withForces(List.of(InputSource.of(Fixtures.example("roof-truss-forces.csv"))));
        CheckResult result = Fixtures.CHECKER.check(
                List.of(
                        InputSource.of("more.csv", "id,type,like\nB,,K3\n"),
                        InputSource.of(Fixtures.example("roof-truss-joints.csv"))),
                forces);
        assertThat(Fixtures.finding(result.items().get(0), "jointcheck/loads/missing")
                        .status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void anUnknownIdIsRefusedWithAHint() {
        assertRefused(first("{id: 'B', like: 'Ridge1'}", item(K_JOINT, "{id: 'Ridge-1'}")), "did you mean Ridge-1");
    }

    @Test
    void aCircleSpoilsOnlyThoseThatLeadIntoIt() {
        List<ItemResult> items = check(
                        CheckOptions.DEFAULT,
                        "{id: 'A', like: 'B'}",
                        "{id: 'B', like: 'C'}",
                        "{id: 'C', like: 'B'}",
                        item(K_JOINT, "{id: 'D', like: 'D'}"),
                        K_JOINT)
                .items();
        items.subList(0, 4).forEach(item -> assertRefused(item, "circle"));
        assertThat(items.get(4).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void anInvalidModelSpoilsItEvenIfTheFaultIsOverriddenAndTheModelIsNotChosen() {
        CheckResult result = check(
                CheckOptions.DEFAULT.withItems(List.of("C")),
                "{id: 'C', like: 'B', " + LOAD + "}",
                "{id: 'B', like: 'K1', chord: {grade: 'S355J2H'}}",
                item(K_JOINT, "{chord: {grade: 'S999'}}"));
        assertThat(result.items()).singleElement().satisfies(item -> assertRefused(item, "'B' is invalid"));
    }

    @Test
    void aModelThatStandsTwiceIsInvalid() {
        assertRefused(first("{id: 'B', like: 'K1'}", K_JOINT, K_JOINT), "invalid");
    }

    @Test
    void eachRowMayBeLikeTheOneBelow() {
        int length = 20_000;
        String chain = IntStream.range(0, length)
                .mapToObj(i -> "J" + i + ",,J" + (i + 1) + "\n")
                .collect(Collectors.joining("", "id,type,like\n", ""));
        Job job = JointCheck.read(
                List.of(
                        InputSource.of("chain.csv", chain),
                        Fixtures.input(item(K_JOINT, "{id: 'J" + length + "'}")).get(0)),
                CheckOptions.DEFAULT);
        assertThat(job.items().get(0).type()).isEqualTo("rhs-k");
        assertThat(job.models().faults(job.items(), Set.of())).allMatch(Optional::isEmpty);
    }

    @Test
    void anAmbiguousNumberIsRefusedInARowWithoutAType() {
        CheckResult result = Fixtures.CHECKER.check(
                List.of(
                        InputSource.of("more.csv", "id;type;like;N1;N2\nB;;K1;-1.200;100\n"),
                        Fixtures.input(item(K_JOINT)).get(0)),
                CheckOptions.DEFAULT);
        assertThat(result.errors()).singleElement().asString().contains("cell D2", "ambiguous");
    }
}
