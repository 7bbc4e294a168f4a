package org.jointcheck.formula;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison whose sides are reported: {@code value <= max}, {@code value >= min} or {@code min <= value <= max}. */
public final class Criterion {
    /** One side, and how it must compare with what stands to its right or left. */
    record Bound(Term term, boolean strict) {
        Operator upwards() {
            return strict ? Operator.BELOW : Operator.AT_MOST;
        }

        Operator downwards() {
            return strict ? Operator.ABOVE : Operator.AT_LEAST;
        }
    }

    private final @Nullable Bound min;
    private final Term value;
    private final @Nullable Bound max;
    private final List<Term> sides;
    private final @Nullable Printout printed;

    Criterion(@Nullable Bound min, Term value, @Nullable Bound max) {
        this.min = min;
        this.value = value;
        this.max = max;
        this.sides = Stream.concat(
                        Stream.of(value),
                        Stream.of(min, max).filter(Objects::nonNull).map(Bound::term))
                .toList();
        this.printed = sides.stream().anyMatch(Terms::hasBranches) ? null : new Printout();
    }

    public Term value() {
        return value;
    }

    /** The lower bound; minus infinity if there is none. */
    public double minIn(LoadCase load) {
        return min == null ? Double.NEGATIVE_INFINITY : load.valueOf(min.term());
    }

    /** The upper bound; infinity if there is none. */
    public double maxIn(LoadCase load) {
        return max == null ? Double.POSITIVE_INFINITY : load.valueOf(max.term());
    }

    /** Whether figures that are not absent meet it. */
    public boolean holds(double least, double actual, double most) {
        return (min == null || Values.isTrue(min.upwards().apply(least, actual)))
                && (max == null || Values.isTrue(max.upwards().apply(actual, most)));
    }

    /** Whether it reads {@code demand <= resistance}. */
    public boolean isUpperBound() {
        return min == null && max != null && !max.strict();
    }

    public List<Term> sides() {
        return sides;
    }

    /** Null if a side has branches. */
    @Nullable
    Printout printed() {
        return printed;
    }

    /** The comparison, with each side as {@code side} writes it. */
    String print(Function<Term, String> side) {
        return String.join("", parts(side, sign -> sign));
    }

    /** The sides and the signs between them, from left to right. */
    <T> List<T> parts(Function<Term, T> side, Function<String, T> sign) {
        T middle = side.apply(value);
        if (max == null) {
            return min == null
                    ? List.of(middle)
                    : List.of(middle, sign.apply(min.downwards().printed()), side.apply(min.term()));
        }
        T below = sign.apply(max.upwards().printed());
        return min == null
                ? List.of(middle, below, side.apply(max.term()))
                : List.of(
                        side.apply(min.term()),
                        sign.apply(min.upwards().printed()),
                        middle,
                        below,
                        side.apply(max.term()));
    }
}
