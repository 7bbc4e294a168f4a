package org.jointcheck.engine;

import java.util.List;
import org.jointcheck.formula.Criterion;
import org.jointcheck.formula.LoadCase;
import org.jointcheck.formula.Term;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** What a statement of a rule asks of each load case. */
sealed interface Question {
    enum Result {
        HOLDS,
        VIOLATED,
        /** There is nothing to compare. */
        STATED,
        /** An input is absent. */
        UNKNOWN
    }

    /**
     * The figures of one load case in base units, NaN where there is none.
     *
     * @param strain how near to violated it is, for finding the worst load case
     */
    record Answer(Result result, double value, double min, double max, double strain) {
        static final Answer UNKNOWN = new Answer(Result.UNKNOWN, Values.ABSENT, Values.ABSENT, Values.ABSENT, 0);

        static Answer stating(double value, double max, double strain) {
            return new Answer(Result.STATED, value, Values.ABSENT, max, strain);
        }
    }

    Answer answer(LoadCase load, boolean idle);

    Measure measure(Answer answer);

    /** The formulas whose values it reports. */
    List<Term> terms();

    /** A resistance check. */
    record Check(Criterion criterion, Unit unit, boolean interaction) implements Question {
        @Override
        public Answer answer(LoadCase load, boolean idle) {
            double resistance = Math.max(0, criterion.maxIn(load));
            double demand = idle ? 0 : load.valueOf(criterion.value());
            if (Values.isAbsent(resistance) || Values.isAbsent(demand)) {
                return Answer.UNKNOWN;
            }
            requireFinite(resistance, "the resistance");
            if (demand < 0) {
                throw new ArithmeticException("the demand is negative, and would always pass; use abs(…)");
            }
            if (idle) {
                return Answer.stating(Values.ABSENT, resistance, 0);
            }
            if (Double.isInfinite(demand)) { // From ratio(): one of the resistances in the sum is 0.
                return new Answer(Result.VIOLATED, Values.ABSENT, Values.ABSENT, 0, demand);
            }
            Result result = Tolerance.atMost(demand, resistance) ? Result.HOLDS : Result.VIOLATED;
            return new Answer(result, demand, Values.ABSENT, resistance, demand == 0 ? 0 : demand / resistance);
        }

        @Override
        public Measure measure(Answer answer) {
            return answer.result() == Result.UNKNOWN
                    ? Measure.NONE
                    : new Measure.Resistance(shown(answer.value(), unit), unit.fromBase(answer.max()), unit);
        }

        @Override
        public List<Term> terms() {
            return criterion.sides();
        }
    }

    record Limit(Criterion criterion, Unit unit) implements Question {
        @Override
        public Answer answer(LoadCase load, boolean idle) {
            double value = load.valueOf(criterion.value());
            double min = criterion.minIn(load);
            double max = criterion.maxIn(load);
            boolean unbounded = min == Double.NEGATIVE_INFINITY && max == Double.POSITIVE_INFINITY;
            if (!unbounded && (Values.isAbsent(value) || Values.isAbsent(min) || Values.isAbsent(max))) {
                return new Answer(Result.UNKNOWN, value, min, max, 0);
            }
            Result result = unbounded || criterion.holds(min, value, max) ? Result.HOLDS : Result.VIOLATED;
            return new Answer(result, value, min, max, Math.max(excess(value, max), excess(-value, -min)));
        }

        /** How far a value is beyond an upper bound, as a share of that bound. */
        private static double excess(double value, double bound) {
            return Double.isInfinite(bound) ? -Double.MAX_VALUE : (value - bound) / (bound == 0 ? 1 : Math.abs(bound));
        }

        @Override
        public Measure measure(Answer answer) {
            return new Measure.Limit(
                    shown(answer.value(), unit), shown(answer.min(), unit), shown(answer.max(), unit), unit);
        }

        @Override
        public List<Term> terms() {
            return criterion.sides();
        }
    }

    /**
     * A given figure against the one that the rest of the input implies. It is violated where another figure is used in
     * its place, and stated where it lies on the unsafe side by more than the share {@code noted}.
     */
    record Given(Limit limit, Term used, double noted) implements Question {
        /** The named formula with that share. */
        static final String NOTED = "givenNoted";

        static final RuleInfo RULE = RuleInfo.builtIn(
                "jointcheck/input/given",
                "Given figure against the rest of the input",
                "Correct the figure or leave it out; or give what it rests on.");

        @Override
        public Answer answer(LoadCase load, boolean idle) {
            double given = load.valueOf(limit.criterion().value());
            if (Values.isAbsent(given)) {
                return new Answer(Result.HOLDS, given, Values.ABSENT, Values.ABSENT, 0);
            }
            Answer held = limit.answer(load, idle);
            if (held.result() != Result.VIOLATED || !Tolerance.equal(given, load.valueOf(used))) {
                return held;
            }
            Result result = Tolerance.below(held.strain(), noted) ? Result.HOLDS : Result.STATED;
            return new Answer(result, given, held.min(), held.max(), held.strain());
        }

        @Override
        public Measure measure(Answer answer) {
            return limit.measure(answer);
        }

        @Override
        public List<Term> terms() {
            return limit.terms();
        }
    }

    /** A figure with nothing to compare it with. The worst is the least resistance, or the value largest in size. */
    record Figure(Term term, Unit unit, boolean isResistance) implements Question {
        @Override
        public Answer answer(LoadCase load, boolean idle) {
            double value = load.valueOf(term);
            if (Values.isAbsent(value)) {
                return Answer.UNKNOWN;
            }
            requireFinite(value, "the value");
            return isResistance
                    ? Answer.stating(Values.ABSENT, value, -value)
                    : Answer.stating(value, Values.ABSENT, Math.abs(value));
        }

        @Override
        public Measure measure(Answer answer) {
            if (answer.result() == Result.UNKNOWN) {
                return Measure.NONE;
            }
            return isResistance
                    ? new Measure.Resistance(null, unit.fromBase(answer.max()), unit)
                    : new Measure.Limit(shown(answer.value(), unit), null, null, unit);
        }

        @Override
        public List<Term> terms() {
            return List.of(term);
        }
    }

    /** A statement without figures. */
    record Remark() implements Question {
        @Override
        public Answer answer(LoadCase load, boolean idle) {
            return Answer.stating(Values.ABSENT, Values.ABSENT, 0);
        }

        @Override
        public Measure measure(Answer answer) {
            return Measure.NONE;
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }
    }

    private static @Nullable Double shown(double value, Unit unit) {
        return Double.isFinite(value) ? unit.fromBase(value) + 0.0 : null;
    }

    private static void requireFinite(double value, String what) {
        if (Double.isInfinite(value)) {
            throw new ArithmeticException(what + " is not a finite number");
        }
    }
}
