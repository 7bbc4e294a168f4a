package org.jointcheck.diff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.Identity;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.ItemChange.Doubt;
import org.jointcheck.result.Verdict;
import org.jointcheck.unit.Tolerance;

/** One item in two revisions. */
final class ItemPair {
    /** The rule that the reference of a manual item waives. */
    private static final String REFERENCE_RULE = "jointcheck/manual/reference";

    private final Standing before;
    private final Standing after;
    private final Optional<InputPair> inputs;

    ItemPair(Standing before, Standing after) {
        this.before = before;
        this.after = after;
        this.inputs = before.input() == null || after.input() == null
                ? Optional.empty()
                : Optional.of(new InputPair(before.input(), after.input()));
    }

    /** Without fingerprints, nothing shows that an item is the same. */
    static boolean differ(Standing before, Standing after) {
        return before.fingerprints() == null
                || !before.fingerprints().equals(after.fingerprints())
                || before.verdict() != after.verdict()
                || !before.waivers().equals(after.waivers());
    }

    ItemChange change() {
        return new ItemChange(
                after.id(),
                before.outcome(),
                after.outcome(),
                inputs.map(InputPair::fields).orElse(null),
                differs(Fingerprints::design).orElse(null),
                differs(Fingerprints::loads).orElse(null),
                !before.waivers().equals(after.waivers()),
                after.verdict() == Verdict.INVALID ? List.of() : obstaclesOnlyOf(before, after),
                obstaclesOnlyOf(after, before),
                gotWorse(),
                Stream.of(loadRemoved(), loadFell(), nowManual(), waiverAdded(), sameReference())
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Boolean> differs(Function<Fingerprints, String> hash) {
        return before.fingerprints() == null || after.fingerprints() == null
                ? Optional.empty()
                : Optional.of(!hash.apply(before.fingerprints()).equals(hash.apply(after.fingerprints())));
    }

    private static List<String> obstaclesOnlyOf(Standing one, Standing other) {
        return one.obstacles().keySet().stream()
                .filter(rule -> !other.obstacles().containsKey(rule))
                .toList();
    }

    /** A rule of a proposal is in the way both when it holds and when it fails, so it can get worse without being raised. */
    private boolean gotWorse() {
        boolean failsHigher = before.verdict() == Verdict.FAIL
                && after.verdict() == Verdict.FAIL
                && !Tolerance.atMost(utilisation(after), utilisation(before));
        return failsHigher
                || after.verdict().compareTo(before.verdict()) > 0
                || after.obstacles().entrySet().stream()
                        .anyMatch(rule ->
                                rule.getValue().compareTo(before.obstacles().getOrDefault(rule.getKey(), Verdict.PASS))
                                        > 0);
    }

    private static double utilisation(Standing item) {
        return Objects.requireNonNullElse(item.outcome().utilisation(), 0.0);
    }

    private Optional<Doubt> loadRemoved() {
        return inputs.flatMap(pair -> doubt(Doubt.Kind.LOAD_REMOVED, pair.removedLoads()));
    }

    /** A result does not show which way its loads went. */
    private Optional<Doubt> loadFell() {
        if (before.verdict() == Verdict.PASS) {
            return Optional.empty();
        }
        return inputs.isPresent()
                ? doubt(Doubt.Kind.LOAD_FELL, inputs.get().fallenForces())
                : doubtIf(differs(Fingerprints::loads).orElse(false), Doubt.Kind.LOAD_FELL);
    }

    private Optional<Doubt> nowManual() {
        return doubtIf(
                after.type().equals(Identity.MANUAL) && !before.type().equals(Identity.MANUAL), Doubt.Kind.NOW_MANUAL);
    }

    /** The reference of a manual item acts as a waiver, but has doubts of its own. */
    private Optional<Doubt> waiverAdded() {
        return doubt(
                Doubt.Kind.WAIVER_ADDED,
                after.waivers().stream()
                        .filter(waiver -> !before.waivers().contains(waiver))
                        .map(Standing.Grant::rule)
                        .filter(rule -> !rule.equals(REFERENCE_RULE))
                        .distinct()
                        .toList());
    }

    private Optional<Doubt> sameReference() {
        boolean staysManual =
                before.type().equals(Identity.MANUAL) && after.type().equals(Identity.MANUAL);
        boolean changed = differs(Fingerprints::design).orElse(false)
                || differs(Fingerprints::loads).orElse(false);
        return doubtIf(staysManual && changed && hasSameReference(), Doubt.Kind.SAME_REFERENCE);
    }

    private boolean hasSameReference() {
        return inputs.map(pair -> pair.fields().stream()
                        .noneMatch(change -> change.field().equals("reference")))
                .orElseGet(() -> reference(before).equals(reference(after)));
    }

    private static List<String> reference(Standing item) {
        return item.waivers().stream()
                .filter(waiver -> waiver.rule().equals(REFERENCE_RULE))
                .map(Standing.Grant::reason)
                .toList();
    }

    private static Optional<Doubt> doubt(Doubt.Kind kind, List<String> details) {
        return details.isEmpty() ? Optional.empty() : Optional.of(new Doubt(kind, String.join(", ", details)));
    }

    private static Optional<Doubt> doubtIf(boolean holds, Doubt.Kind kind) {
        return holds ? Optional.of(new Doubt(kind, "")) : Optional.empty();
    }
}
