package org.jointcheck.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * What a waiver was given for. Beyond that it is stale.
 *
 * @param upTo the highest utilisation that it accepts
 * @param isRequired whether the waiver stands in the input, where the designer may have put it, and so counts for no
 *     more than it is bound to
 */
public record Binding(
        @Nullable String fingerprint,
        @Nullable String loadsFingerprint,
        @Nullable Double upTo,
        boolean isRequired) {

    /** That of a waiver which holds whatever becomes of its item. */
    public static final Binding NONE = new Binding(null, null, null, false);

    /** The narrowest that covers these findings of an item. */
    static Binding to(Fingerprints item, List<Finding> findings) {
        return new Binding(
                item.design(),
                findings.stream().allMatch(Binding::isMeasured) ? null : item.loads(),
                findings.stream()
                        .filter(Binding::isMeasured)
                        .map(Finding::strain)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                false);
    }

    /** Any other finding can grow unseen. */
    private static boolean isMeasured(Finding finding) {
        return finding.utilisation().isPresent()
                && finding.status() != Status.OUTSIDE
                && finding.status() != Status.NOT_CHECKED;
    }

    /** Which of its hashes is not the item's. */
    Optional<StaleWaiver.Cause> mismatch(Fingerprints item) {
        if (fingerprint != null && !fingerprint.equals(item.design())) {
            return Optional.of(StaleWaiver.Cause.DESIGN_CHANGED);
        }
        return loadsFingerprint != null && !loadsFingerprint.equals(item.loads())
                ? Optional.of(StaleWaiver.Cause.LOADS_CHANGED)
                : Optional.empty();
    }

    /** A resistance of 0 lies above any utilisation, unless both hashes show that it was seen. */
    boolean isExceededBy(Finding finding) {
        boolean wasSeen = !isMeasured(finding) && fingerprint != null && loadsFingerprint != null;
        return upTo != null && !wasSeen && !Tolerance.atMost(finding.strain(), upTo);
    }

    /** Why it is too loose for a finding. */
    Optional<StaleWaiver.Cause> gap(Finding finding) {
        if (fingerprint != null) {
            return isMeasured(finding) || loadsFingerprint != null
                    ? Optional.empty()
                    : Optional.of(StaleWaiver.Cause.LOADS_UNBOUND);
        }
        return isRequired && (upTo == null || !isMeasured(finding))
                ? Optional.of(StaleWaiver.Cause.UNBOUND)
                : Optional.empty();
    }
}
