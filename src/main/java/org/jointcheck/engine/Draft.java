package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Template;
import org.jointcheck.formula.Term;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of {@link Calc} calls has said before the call that acts: a list of clauses, the latest first.
 */
record Draft(@Nullable Draft earlier, @Nullable Clause clause) {
    static final Draft EMPTY = new Draft(null, null);

    sealed interface Clause {}

    record Lines(List<Quantity> quantities) implements Clause {}

    /** With {@code idleIfNone}, a check that it leaves without a load case still reports its resistance. */
    record Where(Term condition, boolean idleIfNone) implements Clause {}

    record Needs(Term term) implements Clause {}

    record OnPart(String part) implements Clause {}

    /** A null status leaves no finding. */
    record Holding(@Nullable Status status) implements Clause {}

    /** A null status leaves no finding. */
    record Otherwise(@Nullable Term condition, @Nullable Status status) implements Clause {}

    record Overriding(@Nullable Term condition, Status status) implements Clause {}

    record Saying(@Nullable Term condition, boolean onlyIfViolated, Template sentence) implements Clause {}

    record Citing(Term condition, String clause) implements Clause {}

    record Unverified(Term condition) implements Clause {}

    record Classifying() implements Clause {}

    record RefusedBy(String rule) implements Clause {}

    record Lacking(String field) implements Clause {}

    /** The findings are those of a rule of the program. */
    record SpeakingAs(RuleInfo rule) implements Clause {}

    Draft and(Clause next) {
        return new Draft(this, next);
    }

    /** Only the part and the conditions: what says whom a statement concerns. */
    Draft concerning() {
        Draft kept = last(OnPart.class).map(EMPTY::and).orElse(EMPTY);
        for (Where where : all(Where.class)) {
            kept = kept.and(where);
        }
        return kept;
    }

    /** Only the part, and the conditions that do not depend on the load. */
    Draft withoutLoads() {
        Draft kept = last(OnPart.class).map(EMPTY::and).orElse(EMPTY);
        for (Where where : all(Where.class)) {
            kept = where.condition().perLoad() ? kept : kept.and(where);
        }
        return kept;
    }

    /** The lines of every {@code let}. */
    List<Quantity> lines() {
        List<Quantity> lines = new ArrayList<>();
        all(Lines.class).forEach(block -> lines.addAll(block.quantities()));
        return List.copyOf(lines);
    }

    /** The clauses of one kind, in the order in which they were written. */
    <C extends Clause> List<C> all(Class<C> kind) {
        List<C> found = List.of();
        for (Draft draft = this; draft != null; draft = draft.earlier) {
            if (kind.isInstance(draft.clause)) {
                found = found.isEmpty() ? new ArrayList<>(2) : found;
                found.add(0, kind.cast(draft.clause));
            }
        }
        return found;
    }

    <C extends Clause> Optional<C> last(Class<C> kind) {
        for (Draft draft = this; draft != null; draft = draft.earlier) {
            if (kind.isInstance(draft.clause)) {
                return Optional.ofNullable(kind.cast(draft.clause));
            }
        }
        return Optional.empty();
    }
}
