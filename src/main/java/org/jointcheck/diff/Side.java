package org.jointcheck.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Provenance;

/** One revision of a project: its input as it was checked, or a stored result. */
public final class Side {
    private final List<String> files;
    private final String annex;
    private final String rulesSha256;
    private final List<Standing> items;
    private final List<InputError> errors;

    Side(List<String> files, String annex, String rulesSha256, List<Standing> items, List<InputError> errors) {
        this.files = files;
        this.annex = annex;
        this.rulesSha256 = rulesSha256;
        this.items = items;
        this.errors = errors;
    }

    /** A job and its result, with the waivers applied. */
    public static Side of(JointCheck checker, Job job, CheckResult result) {
        Provenance provenance = result.provenance();
        return new Side(
                job.files().stream().map(Provenance.InputFile::file).distinct().toList(),
                provenance.annex(),
                provenance.rulesSha256(),
                IntStream.range(0, job.items().size())
                        .mapToObj(i -> Standing.of(
                                checker, job.items().get(i), result.items().get(i)))
                        .toList(),
                result.items().stream().flatMap(item -> item.errors().stream()).toList());
    }

    /**
     * Reads stored results, or else checks inputs.
     *
     * @param options for inputs; the items that they choose need not be there
     * @throws InputException if a file cannot be read: its items would seem to be added or removed
     */
    public static Side read(List<InputSource> files, JointCheck checker, CheckOptions options, Acceptance acceptance) {
        Predicate<String> isChosen =
                id -> options.items().isEmpty() || options.items().contains(id);
        Map<Boolean, List<InputSource>> areResults =
                files.stream().collect(Collectors.partitioningBy(StoredResult::is));
        List<InputSource> inputs = areResults.getOrDefault(false, List.of());
        if (inputs.isEmpty()) {
            return StoredResult.read(files, isChosen);
        } else if (inputs.size() < files.size()) {
            throw new InputException(
                    inputs.get(0).location(),
                    "is an input, beside a result; give either results or inputs for a revision");
        }
        Job whole = checker.readAndPrepare(files, options.withItems(List.of()));
        if (!whole.errors().isEmpty()) {
            throw new InputException(whole.errors());
        }
        Job job = whole.withItems(
                whole.items().stream().filter(item -> isChosen.test(item.id())).toList());
        return of(checker, job, checker.checkAbridged(job, options, job.acceptance(acceptance)));
    }

    /** Why items of it are invalid. */
    public List<InputError> errors() {
        return errors;
    }

    List<String> files() {
        return files;
    }

    String annex() {
        return annex;
    }

    String rulesSha256() {
        return rulesSha256;
    }

    /** Of two with one id, which are both invalid, the first. */
    Map<String, Standing> items() {
        return items.stream()
                .collect(Collectors.toMap(Standing::id, item -> item, (first, twin) -> first, LinkedHashMap::new));
    }
}
