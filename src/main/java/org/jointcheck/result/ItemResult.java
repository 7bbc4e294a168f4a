package org.jointcheck.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.input.Material;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jspecify.annotations.Nullable;

/**
 * The result for one joint or member.
 *
 * @param location where the item starts in its input
 * @param notes the user's own remarks, by column or key
 * @param forceSources for each load case that came from a force table, its file and rows
 * @param errors why it is invalid; empty if it is not
 * @param respellings the names that were written otherwise than the tables spell them
 * @param fingerprints null for an invalid item
 * @param placement null unless it is a connection of a frame model
 */
public record ItemResult(
        String id,
        String type,
        Basis basis,
        Location location,
        Assessment assessment,
        List<Assumption> assumptions,
        Map<String, String> notes,
        Map<String, String> forceSources,
        List<InputError> errors,
        List<Respelling> respellings,
        List<Material> materials,
        @Nullable Fingerprints fingerprints,
        @Nullable Placement placement) {

    /** Orders by verdict, then by utilisation. */
    public static final Comparator<ItemResult> WORST_FIRST = Comparator.comparing(ItemResult::verdict)
            .thenComparingDouble(item -> item.governing().map(Finding::strain).orElse(0.0))
            .reversed();

    public ItemResult(
            String id,
            String type,
            Basis basis,
            Location location,
            Assessment assessment,
            List<Assumption> assumptions,
            Map<String, String> notes,
            Map<String, String> forceSources,
            List<InputError> errors) {
        this(
                id,
                type,
                basis,
                location,
                assessment,
                assumptions,
                notes,
                forceSources,
                errors,
                List.of(),
                List.of(),
                null,
                null);
    }

    public List<Finding> findings() {
        return assessment.findings();
    }

    public Verdict verdict() {
        return errors.isEmpty() ? Verdict.of(findings()) : Verdict.INVALID;
    }

    /** The resistance check with the highest utilisation; the first on a tie. */
    public Optional<Finding> governing() {
        return assessment.governing();
    }

    /** Empty if no resistance check was made, or a resistance of 0 governs. */
    public OptionalDouble utilisation() {
        return governing().map(Finding::utilisation).orElse(OptionalDouble.empty());
    }

    /** The findings that keep the item from passing, worst first. */
    public List<Finding> obstacles() {
        return findings().stream()
                .filter(finding -> finding.verdict() != Verdict.PASS)
                .sorted(Finding.BY_SEVERITY.reversed())
                .toList();
    }

    /** The finding that gives the verdict: of several the highest utilisation, else the first. Empty if it passes. */
    public Optional<Finding> reason() {
        return errors.isEmpty() ? obstacles().stream().findFirst() : Optional.empty();
    }

    /** What the item's line in a table names: why it does not pass, or else what governs. */
    public Optional<Finding> decisive() {
        return verdict() == Verdict.PASS ? governing() : reason();
    }

    /** Whether it does not pass, and every obstacle is waived. */
    public boolean accepted() {
        List<Finding> obstacles = obstacles();
        return !obstacles.isEmpty() && obstacles.stream().allMatch(finding -> finding.waiver() != null);
    }

    /** The file and rows that the forces behind a finding came from; empty unless that was a force table. */
    public Optional<String> forceSource(Finding finding) {
        return Optional.ofNullable(finding.loadCase()).map(forceSources::get);
    }

    /**
     * A small part of the whole, which still gives its verdict, its waivers and its line in any overview: the findings
     * that object, govern or compare, and one for each kind of source that is not a verified standard.
     */
    public ItemResult abridged() {
        Finding governing = governing().orElse(null);
        Set<List<?>> sources = new HashSet<>();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings()) {
            RuleInfo rule = finding.rule();
            boolean isNewSource = (rule.unverified() || rule.authority() != Authority.STANDARD)
                    && sources.add(Arrays.asList(rule.authority(), rule.unverified(), finding.status()));
            if (isNewSource || isNotable(finding) || (governing != null && finding.readsLike(governing))) {
                kept.add(finding);
            }
        }
        return new ItemResult(
                id,
                type,
                basis,
                location,
                Assessment.NONE.withFindings(
                        kept.isEmpty() ? findings().stream().limit(1).toList() : kept),
                assumptions,
                notes,
                forceSourcesOf(kept),
                errors,
                respellings,
                List.of(),
                fingerprints,
                placement);
    }

    private static boolean isNotable(Finding finding) {
        return finding.isObjection()
                || finding.waiver() != null
                || Audit.made(finding)
                || (finding.status() == Status.INFO && finding.utilisation().isPresent());
    }

    /** For each load case that one of these findings names, the file and rows of its forces. */
    public Map<String, String> forceSourcesOf(List<Finding> some) {
        Map<String, String> sources = new LinkedHashMap<>();
        some.forEach(finding -> forceSource(finding).ifPresent(source -> sources.put(finding.loadCase(), source)));
        return sources.isEmpty() ? Map.of() : Collections.unmodifiableMap(sources);
    }

    ItemResult withFindings(List<Finding> others) {
        return new ItemResult(
                id,
                type,
                basis,
                location,
                assessment.withFindings(others),
                assumptions,
                notes,
                forceSources,
                errors,
                respellings,
                materials,
                fingerprints,
                placement);
    }

    /** As a connection of a model, with what that adds to it. */
    public ItemResult placed(Placement where, List<Finding> further, Remarks remarks) {
        Map<String, String> allNotes = new LinkedHashMap<>(notes);
        allNotes.putAll(remarks.notes());
        return new ItemResult(
                id,
                type,
                basis,
                location,
                assessment.withFindings(
                        Stream.concat(findings().stream(), further.stream()).toList()),
                Stream.concat(remarks.assumptions().stream(), assumptions.stream())
                        .distinct()
                        .toList(),
                Collections.unmodifiableMap(allNotes),
                remarks.forceSources(),
                errors,
                respellings,
                materials,
                fingerprints,
                where);
    }
}
