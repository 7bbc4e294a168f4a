package org.jointcheck.result;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Project;

/**
 * The results of one run.
 *
 * @param items in input order
 * @param errors of the input files that could not be read at all, while others could
 * @param acceptedVerdicts those that the run allows besides {@code PASS}
 * @param idleWaivers those that match no finding
 */
public record CheckResult(
        Provenance provenance,
        Project project,
        List<ItemResult> items,
        List<InputError> errors,
        Set<Verdict> acceptedVerdicts,
        List<Waiver> idleWaivers) {

    /** A result before any {@link Acceptance}. */
    public CheckResult(Provenance provenance, Project project, List<ItemResult> items, List<InputError> errors) {
        this(provenance, project, items, errors, Set.of(), List.of());
    }

    /** The same result with what {@code given} says about the project in place of what the input says. */
    public CheckResult withProject(Project given) {
        Project merged = new Project(
                given.name() != null ? given.name() : project.name(),
                given.number() != null ? given.number() : project.number(),
                given.checkedBy() != null ? given.checkedBy() : project.checkedBy(),
                given.date() != null ? given.date() : project.date());
        return new CheckResult(provenance, merged, items, errors, acceptedVerdicts, idleWaivers);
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
