package org.jointcheck.impact;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Measure;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/** What one rule says of one part under two rule sets; null where it says nothing. */
public record FindingChange(
        @Nullable Finding before, @Nullable Finding after) {

    /** The later finding, or else the earlier. */
    public Finding either() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** Whether more than its figures differ. */
    public boolean changesStatus() {
        return before == null
                || after == null
                || before.status() != after.status()
                || before.verdict() != after.verdict();
    }

    boolean differs() {
        return changesStatus()
                || !agree(figures(Objects.requireNonNull(before).measure()), figures(either().measure()));
    }

    private static double[] figures(Measure measure) {
        Stream<@Nullable Double> figures = measure instanceof Measure.Resistance check
                ? Stream.of(check.demand(), check.resistance())
                : measure instanceof Measure.Limit limit
                        ? Stream.of(limit.value(), limit.min(), limit.max())
                        : Stream.empty();
        return figures.mapToDouble(figure -> figure == null ? Double.NaN : figure)
                .toArray();
    }

    /** A formula that is only written in another order differs in its last bits. */
    private static boolean agree(double[] one, double[] other) {
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(i -> Double.compare(one[i], other[i]) == 0 || Tolerance.equal(one[i], other[i]));
    }
}
