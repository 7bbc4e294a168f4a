package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs nested loops until a candidate passes. */
final class Search {
    private final List<Loop> loops;
    private final Function<Design, Optional<Design>> completion;
    private final Trials trials;
    private @Nullable Trial last;
    private @Nullable Trial closest;
    private boolean cutShort;

    /** {@code completion} derives what follows from the free fields; it is empty for a candidate that is to be skipped. */
    Search(List<Loop> loops, Function<Design, Optional<Design>> completion, Trials trials) {
        this.loops = loops;
        this.completion = completion;
        this.trials = trials;
    }

    /** The first candidate that passes. */
    Optional<Trial> run(Design start) {
        try {
            return search(0, start);
        } catch (Trials.LimitReached e) {
            cutShort = true;
            return Optional.empty();
        }
    }

    /** The last candidate, a valid one if there was any. */
    Optional<Trial> last() {
        return Optional.ofNullable(last);
    }

    Optional<Trial> closest() {
        return Optional.ofNullable(closest);
    }

    boolean wasCutShort() {
        return cutShort;
    }

    private Optional<Trial> search(int level, Design design) {
        if (level == loops.size()) {
            return completion.apply(design).map(trials::of).map(this::note).filter(Trial::passes);
        }
        if (isHopeless(level, design)) {
            return Optional.empty();
        }
        Loop loop = loops.get(level);
        for (String value : loop.values().apply(design)) {
            Optional<Trial> found = search(level + 1, Alteration.of(design, loop.field(), value));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Within steady loops, an obstacle with the same figures in the first and the last candidate stands in all. */
    private boolean isHopeless(int level, Design design) {
        if (!loops.subList(level, loops.size()).stream().allMatch(Loop::steady)) {
            return false;
        }
        Optional<Trial> first = end(level, design, false).filter(trial -> !trial.passes());
        return first.flatMap(trial -> end(level, design, true).filter(trial::sharesObstacleWith))
                .map(this::note)
                .isPresent();
    }

    /** The first or the last candidate of the loops from a level inwards. */
    private Optional<Trial> end(int level, Design outer, boolean isLast) {
        Design design = outer;
        for (Loop loop : loops.subList(level, loops.size())) {
            List<String> values = loop.values().apply(design);
            if (values.isEmpty()) {
                return Optional.empty();
            }
            design = Alteration.of(design, loop.field(), values.get(isLast ? values.size() - 1 : 0));
        }
        return completion.apply(design).map(trials::of);
    }

    private Trial note(Trial trial) {
        if (last == null || trial.isValid() || !last.isValid()) {
            last = trial;
        }
        if (closest == null || Trial.CLOSEST_FIRST.compare(trial, closest) < 0) {
            closest = trial;
        }
        return trial;
    }
}
