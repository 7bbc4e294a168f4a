package org.jointcheck.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Survey;
import org.jointcheck.text.Keywords;

/**
 * What the checking engineer lets through although it does not pass. It changes no status and no verdict.
 *
 * @param verdicts that are allowed for every item; never {@code INVALID}
 * @param files that the waivers came from
 */
public record Acceptance(Set<Verdict> verdicts, List<Waiver> waivers, List<Provenance.InputFile> files) {
    public static final Acceptance NONE = new Acceptance(Set.of(), List.of(), List.of());

    public Acceptance {
        if (verdicts.contains(Verdict.INVALID)) {
            throw new IllegalArgumentException("an invalid item cannot be accepted");
        }
        verdicts = Collections.unmodifiableSet(new TreeSet<>(verdicts));
        waivers = List.copyOf(waivers);
        files = List.copyOf(files);
    }

    /**
     * The verdict that a user names in order to accept it.
     *
     * @throws IllegalArgumentException with a message for that user
     */
    public static Verdict verdict(String keyword) {
        return Keywords.parse(Verdict.class, keyword.strip())
                .filter(verdict -> verdict != Verdict.INVALID)
                .orElseThrow(() -> new IllegalArgumentException(Scalars.quote(keyword)
                        + " cannot be accepted; use needs-approval, incomplete, not-covered or fail"));
    }

    /**
     * Reads waivers from JSON files or tables.
     *
     * @throws InputException if a file cannot be read, or a waiver lacks its item, rule or reason
     */
    public static Acceptance read(Set<Verdict> verdicts, List<InputSource> waiverFiles) {
        List<Survey> surveys = waiverFiles.stream().map(Survey::of).toList();
        return new Acceptance(
                verdicts,
                surveys.stream()
                        .flatMap(survey -> WaiverFile.read(survey).stream())
                        .toList(),
                surveys.stream()
                        .map(survey -> new Provenance.InputFile(survey.source().name(), survey.sha256()))
                        .toList());
    }

    /** The result with the first fitting waiver on each finding that has one. */
    public CheckResult applyTo(CheckResult result) {
        return applyTo(result, Set.of());
    }

    /**
     * Likewise for a run of the items with these ids, or of all if none is given. A waiver that may be meant for an item
     * that was left out does not count as idle.
     */
    public CheckResult applyTo(CheckResult result, Set<String> chosenIds) {
        Set<Waiver> idle = new LinkedHashSet<>(waivers);
        idle.removeIf(waiver -> !chosenIds.isEmpty() && !chosenIds.contains(waiver.item()));
        List<ItemResult> items =
                result.items().stream().map(item -> waive(item, idle)).toList();
        return new CheckResult(
                result.provenance().alsoReading(files),
                result.project(),
                items,
                result.errors(),
                verdicts,
                List.copyOf(idle));
    }

    public ItemResult applyTo(ItemResult item) {
        return waive(item, new HashSet<>());
    }

    private ItemResult waive(ItemResult item, Set<Waiver> idle) {
        List<Waiver> own =
                waivers.stream().filter(waiver -> waiver.concerns(item)).toList();
        if (own.isEmpty()) {
            return item;
        }
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : item.findings()) {
            List<Waiver> fitting =
                    own.stream().filter(waiver -> waiver.covers(finding)).toList();
            fitting.forEach(idle::remove);
            findings.add(fitting.isEmpty() ? finding : finding.waivedBy(fitting.get(0)));
        }
        return item.withFindings(findings);
    }
}
