package org.jointcheck.result;

import java.util.List;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;

/**
 * A checking engineer's acceptance of findings, on record.
 *
 * @param item an id, or its start and a {@code *}; likewise {@code rule}
 * @param by may be empty
 */
public record Waiver(String item, String rule, String reason, String by, Location location, Binding binding) {

    /** @throws InputException if it gives no reason */
    public Waiver {
        if (reason.isBlank()) {
            throw new InputException(location, "reason", "is required: a waiver must say why");
        }
    }

    /** A waiver that is bound to no design. */
    public Waiver(String item, String rule, String reason, String by, Location location) {
        this(item, rule, reason, by, location, Binding.NONE);
    }

    /** Whether it would outlive a change of its item. One that a rule grants stands on no line of a file, and is made anew each time. */
    public boolean isUnbound() {
        return binding.fingerprint() == null && location.line() > 0;
    }

    /** One waiver for each rule of an item that this one names, bound to the item as it is now. */
    public List<Waiver> boundTo(ItemResult result) {
        Fingerprints fingerprints = result.fingerprints();
        if (fingerprints == null || !concerns(result)) {
            return List.of();
        }
        return result.findings().stream()
                .filter(this::covers)
                .map(finding -> finding.rule().id())
                .distinct()
                .map(id -> new Waiver(result.id(), id, reason, by, location))
                .map(one -> one.with(Binding.to(fingerprints, one.findingsOf(result))))
                .toList();
    }

    /** The same as one that came with the input, where it counts for no more than it is bound to. */
    public Waiver ofInput() {
        return with(new Binding(binding.fingerprint(), binding.loadsFingerprint(), binding.upTo(), true));
    }

    private Waiver with(Binding other) {
        return new Waiver(item, rule, reason, by, location, other);
    }

    /** Whether its {@code item} fits an id. */
    public boolean names(String id) {
        return matches(item, id);
    }

    /** Whether its patterns fit the item and the rule of another. */
    public boolean includes(Waiver other) {
        return names(other.item) && matches(rule, other.rule);
    }

    boolean concerns(ItemResult result) {
        return names(result.id());
    }

    List<Finding> findingsOf(ItemResult result) {
        return result.findings().stream().filter(this::covers).toList();
    }

    /** Whether its {@code rule} fits a finding. One that nobody objects to needs no waiver. */
    public boolean covers(Finding finding) {
        String other = finding.alsoWaivedAs();
        return finding.isObjection() && (matches(rule, finding.rule().id()) || (other != null && matches(rule, other)));
    }

    private static boolean matches(String pattern, String name) {
        return pattern.endsWith("*") ? name.regionMatches(0, pattern, 0, pattern.length() - 1) : pattern.equals(name);
    }
}
