package org.jointcheck.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** The result with the first waiver that counts on each finding that has one. */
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
        List<StaleWaiver> stale = new ArrayList<>();
        List<ItemResult> items = new ArrayList<>();
        for (ItemResult item : result.items()) {
            List<Reach> reaches = reaches(item);
            reaches.stream()
                    .filter(reach -> !reach.named().isEmpty())
                    .map(Reach::waiver)
                    .forEach(idle::remove);
            reaches.forEach(reach -> reach.stale(item).ifPresent(stale::add));
            items.add(waive(item, reaches));
        }
        return new CheckResult(
                result.provenance().alsoReading(files),
                result.project(),
                List.copyOf(items),
                result.errors(),
                verdicts,
                List.copyOf(idle),
                List.copyOf(stale),
                (int) waivers.stream()
                        .filter(waiver -> waiver.binding().isRequired())
                        .count(),
                result.since());
    }

    public ItemResult applyTo(ItemResult item) {
        return waive(item, reaches(item));
    }

    /** With the waivers that stand in the input itself, after these. Those of a file that is among {@link #files} are not taken twice. */
    public Acceptance and(List<Waiver> ofInput, List<Provenance.InputFile> inputs) {
        Set<String> given = files.stream().map(Provenance.InputFile::sha256).collect(Collectors.toSet());
        Set<String> known = inputs.stream()
                .filter(input -> given.contains(input.sha256()))
                .map(Provenance.InputFile::file)
                .collect(Collectors.toSet());
        Stream<Waiver> further = ofInput.stream()
                .filter(waiver -> !known.contains(waiver.location().file()));
        return new Acceptance(verdicts, Stream.concat(waivers.stream(), further).toList(), files);
    }

    private List<Reach> reaches(ItemResult item) {
        return waivers.stream()
                .filter(waiver -> waiver.concerns(item))
                .map(waiver -> Reach.of(waiver, item))
                .toList();
    }

    private static ItemResult waive(ItemResult item, List<Reach> reaches) {
        IdentityHashMap<Finding, Waiver> granted = new IdentityHashMap<>();
        reaches.forEach(reach -> reach.covered().forEach(finding -> granted.putIfAbsent(finding, reach.waiver())));
        return granted.isEmpty()
                ? item
                : item.withFindings(item.findings().stream()
                        .map(finding -> Optional.ofNullable(granted.get(finding))
                                .map(finding::waivedBy)
                                .orElse(finding))
                        .toList());
    }
}
