package org.jointcheck.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one waiver does for one item.
 *
 * @param named the findings that its rule fits
 * @param covered those of them for which it counts
 * @param staleness null if that is all of them, and no hash differs
 */
record Reach(Waiver waiver, List<Finding> named, List<Finding> covered, StaleWaiver.@Nullable Cause staleness) {

    static Reach of(Waiver waiver, ItemResult item) {
        List<Finding> named = waiver.findingsOf(item);
        Binding binding = waiver.binding();
        Optional<StaleWaiver.Cause> lapse = Optional.ofNullable(item.fingerprints())
                .flatMap(binding::mismatch)
                .or(() ->
                        named.stream().filter(binding::isExceededBy).findAny().map(any -> StaleWaiver.Cause.EXCEEDED));
        if (lapse.isPresent()) {
            return new Reach(waiver, named, List.of(), lapse.get());
        }
        return new Reach(
                waiver,
                named,
                named.stream().filter(finding -> binding.gap(finding).isEmpty()).toList(),
                named.stream()
                        .flatMap(finding -> binding.gap(finding).stream())
                        .findFirst()
                        .orElse(null));
    }

    /** A pattern of ids is not stale for an item to which it has nothing to say. */
    Optional<StaleWaiver> stale(ItemResult item) {
        if (staleness == null || (named.isEmpty() && !waiver.item().equals(item.id()))) {
            return Optional.empty();
        }
        return Optional.of(new StaleWaiver(
                waiver, item.id(), staleness, Finding.highest(named).orElse(null)));
    }
}
