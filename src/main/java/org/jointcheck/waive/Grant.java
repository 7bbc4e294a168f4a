package org.jointcheck.waive;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Waiver;

/**
 * The waivers that an engineer grants in one go.
 *
 * @param asked as they were put, perhaps with a {@code *}
 * @param bound one for each item and rule that those match now
 */
public record Grant(List<Waiver> asked, List<Waiver> bound) {

    /** The result should list all load cases, so that no finding hides behind a worse one. */
    public static Grant of(List<Waiver> asked, CheckResult result) {
        return new Grant(
                asked,
                result.items().stream()
                        .flatMap(item -> asked.stream().flatMap(waiver -> waiver.boundTo(item).stream()))
                        .distinct()
                        .toList());
    }

    /** The items and rules of the older waivers that it replaces. One with the very same {@code *} would else live on, unbound. */
    Set<Subject> replaced() {
        return Stream.concat(asked.stream(), bound.stream()).map(Subject::of).collect(Collectors.toSet());
    }

    record Subject(String item, String rule) {
        static Subject of(Waiver waiver) {
            return new Subject(waiver.item(), waiver.rule());
        }
    }
}
