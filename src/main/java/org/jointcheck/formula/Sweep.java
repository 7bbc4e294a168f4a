package org.jointcheck.formula;

import org.jspecify.annotations.Nullable;

/**
 * Goes through the load cases of a {@link Sheet}. It gives the values that a {@link Frame} gives, but works a term out
 * for all load cases in one walk, and so keeps no steps to print.
 *
 * <p>That walk also meets load cases that a condition would have kept from a formula. So where it finds a number that is
 * not finite, the term is left to the frame, which throws only if that number is really needed.
 */
public final class Sweep implements LoadCase {
    /** A term that was asked for; without values if it is left to the frame. */
    private record Asked(
            Term term, @Nullable Column values, @Nullable Asked earlier) {}

    private final Frame frame;
    private final Columns columns;
    private @Nullable Asked latest;
    private int load;
    private boolean isUniform = true;

    /** Takes over a frame in which nothing is worked out yet. */
    public Sweep(Frame frame) {
        this.frame = frame;
        this.columns = new Columns(frame);
    }

    /** Moves to a load case, which is not the idle one. */
    public Sweep at(int load) {
        this.load = load;
        return this;
    }

    /** Whether each term that was asked for so far has one value in all load cases. */
    public boolean isUniform() {
        return isUniform;
    }

    @Override
    public double valueOf(Term term) {
        Asked asked = latest;
        while (asked != null && !isSame(asked.term(), term)) {
            asked = asked.earlier();
        }
        Column values = asked == null ? workOut(term) : asked.values();
        return values == null ? term.valueIn(frame.at(load)) : values.at(load);
    }

    @SuppressWarnings("ReferenceEquality") // Equality would compare whole formulas.
    private static boolean isSame(Term one, Term other) {
        return one == other;
    }

    private @Nullable Column workOut(Term term) {
        Column values;
        try {
            values = columns.of(term);
        } catch (ArithmeticException perhapsNotNeeded) {
            values = null;
        }
        latest = new Asked(term, values, latest);
        isUniform &= values != null && values.isUniform();
        return values;
    }
}
