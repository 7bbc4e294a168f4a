package org.jointcheck.impact;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;

/**
 * What other rules do to the items of one file.
 *
 * @param changed the items of which anything differs, in input order
 * @param errors why something could be checked under neither rule set
 */
public record Impact(
        String file,
        Provenance before,
        Provenance after,
        int items,
        List<ItemChange> changed,
        List<InputError> errors) {

    /** Compares two results of the same job. */
    public static Impact of(String file, CheckResult before, CheckResult after) {
        List<ItemChange> pairs = IntStream.range(0, before.items().size())
                .mapToObj(
                        i -> ItemChange.of(before.items().get(i), after.items().get(i)))
                .toList();
        Stream<InputError> unchecked = pairs.stream()
                .filter(pair -> pair.after().verdict() == Verdict.INVALID)
                .flatMap(pair -> pair.before().errors().stream());
        return new Impact(
                file,
                before.provenance(),
                after.provenance(),
                pairs.size(),
                pairs.stream().filter(ItemChange::differs).toList(),
                Stream.concat(before.errors().stream(), unchecked).toList());
    }

    public long changedVerdicts() {
        return changed.stream().filter(ItemChange::changesVerdict).count();
    }
}
