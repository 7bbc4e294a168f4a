package org.jointcheck.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Project;
import org.jspecify.annotations.Nullable;

/**
 * The results of one run.
 *
 * @param items in input order
 * @param errors of the input files that could not be read at all, while others could
 * @param acceptedVerdicts those that the run allows besides {@code PASS}
 * @param idleWaivers those that match no finding
 * @param staleWaivers those that do not count, once for each item
 * @param sheetWaivers how many waivers came from the sheet Waivers of an input
 * @param since what has changed since an earlier revision; null unless that was asked
 */
public record CheckResult(
        Provenance provenance,
        Project project,
        List<ItemResult> items,
        List<InputError> errors,
        Set<Verdict> acceptedVerdicts,
        List<Waiver> idleWaivers,
        List<StaleWaiver> staleWaivers,
        int sheetWaivers,
        @Nullable Revision since) {

    /** A result without stale waivers, and compared with no other. */
    public CheckResult(
            Provenance provenance,
            Project project,
            List<ItemResult> items,
            List<InputError> errors,
            Set<Verdict> acceptedVerdicts,
            List<Waiver> idleWaivers) {
        this(provenance, project, items, errors, acceptedVerdicts, idleWaivers, List.of(), 0, null);
    }

    /** A result before any {@link Acceptance}. */
    public CheckResult(Provenance provenance, Project project, List<ItemResult> items, List<InputError> errors) {
        this(provenance, project, items, errors, Set.of(), List.of());
    }

    /** The same result with what {@code given} says about the project in place of what the input says. */
    public CheckResult withProject(Project given) {
        List<Provenance.Overruled> overruled = new ArrayList<>();
        project.values().forEach((key, stated) -> {
            String used = given.values().getOrDefault(key, stated);
            if (!used.equals(stated)) {
                overruled.add(new Provenance.Overruled(key, stated, used));
            }
        });
        return new CheckResult(
                provenance.alsoOverruling(overruled),
                project.overriddenBy(given),
                items,
                errors,
                acceptedVerdicts,
                idleWaivers,
                staleWaivers,
                sheetWaivers,
                since);
    }

    /** The same result, marked with what has changed since an earlier one. */
    public CheckResult withSince(Revision revision) {
        return new CheckResult(
                provenance,
                project,
                items,
                errors,
                acceptedVerdicts,
                idleWaivers,
                staleWaivers,
                sheetWaivers,
                revision);
    }

    /** Whether an item passes, has an accepted verdict, or is waived. */
    public boolean clears(ItemResult item) {
        Verdict verdict = item.verdict();
        return verdict == Verdict.PASS || acceptedVerdicts.contains(verdict) || item.accepted();
    }

    /** Whether every file was read and every item {@linkplain #clears clears}. */
    public boolean clears() {
        return errors.isEmpty() && items.stream().allMatch(this::clears);
    }

    /** The number of items with each verdict, from best to worst. */
    public Map<Verdict, Integer> summary() {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        Arrays.stream(Verdict.values()).forEach(verdict -> counts.put(verdict, 0));
        items.forEach(item -> counts.merge(item.verdict(), 1, Integer::sum));
        return counts;
    }

    public Optional<ItemResult> item(String id) {
        return items.stream().filter(item -> item.id().equals(id)).findFirst();
    }
}
