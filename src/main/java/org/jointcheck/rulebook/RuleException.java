package org.jointcheck.rulebook;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;

/** The rules do not load, or one of them went wrong while it ran. */
public final class RuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public record Problem(Place place, String message) {
        public static Problem of(FormulaException cause) {
            return new Problem(cause.place(), String.valueOf(cause.getMessage()));
        }

        @Override
        public String toString() {
            return place + ": " + message;
        }
    }

    private final transient List<Problem> problems;

    public RuleException(Collection<Problem> problems) {
        super(problems.stream().map(Problem::toString).distinct().collect(Collectors.joining("\n")));
        this.problems = problems.stream().distinct().toList();
    }

    public RuleException(Place place, String message) {
        this(List.of(new Problem(place, message)));
    }

    public static void throwIfAny(Collection<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new RuleException(problems);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
