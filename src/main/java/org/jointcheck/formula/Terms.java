package org.jointcheck.formula;

import java.util.List;
import java.util.Set;

/** The kinds of {@link Term}. */
final class Terms {
    private Terms() {}

    record Constant(String text, double value) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return value;
        }

        @Override
        public boolean perLoad() {
            return false;
        }
    }

    record Reading(Input input) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return frame.read(input);
        }

        @Override
        public boolean perLoad() {
            return input.perLoad();
        }
    }

    record Reference(Quantity quantity, int slot, boolean perLoad) implements Term {
        Reference(Quantity quantity) {
            this(quantity, quantity.slot(), quantity.perLoad());
        }

        @Override
        public double valueIn(Frame frame) {
            return frame.has(slot) ? frame.known(slot) : quantity.valueIn(frame);
        }
    }

    /** A part that does not depend on the load, within a formula that does: it is worked out once. */
    record Hoisted(int slot, Term inner) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return frame.recall(slot, inner);
        }

        @Override
        public boolean perLoad() {
            return false;
        }
    }

    record Bracket(Term inner) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return frame.valueOf(inner);
        }

        @Override
        public boolean perLoad() {
            return inner.perLoad();
        }
    }

    record Negation(Term operand) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return 0 - frame.valueOf(operand);
        }

        @Override
        public boolean perLoad() {
            return operand.perLoad();
        }
    }

    record Not(Term operand) implements Term {
        @Override
        public double valueIn(Frame frame) {
            return Operator.EQUAL.apply(frame.valueOf(operand), 0);
        }

        @Override
        public boolean perLoad() {
            return operand.perLoad();
        }
    }

    record Binary(Operator operator, Term left, Term right, boolean perLoad) implements Term {
        @Override
        public double valueIn(Frame frame) {
            double first = frame.valueOf(left);
            return operator.apply(first, operator.isSettledBy(first) ? Values.ABSENT : frame.valueOf(right));
        }
    }

    record Application(Builtin function, List<Term> arguments, boolean perLoad) implements Term {
        @Override
        public double valueIn(Frame frame) {
            double result = frame.valueOf(arguments.get(0));
            int count = arguments.size();
            if (count == 1) {
                return function.apply(result);
            }
            for (int i = 1; i < count; i++) {
                result = function.combine(result, frame.valueOf(arguments.get(i)));
            }
            return result;
        }
    }

    /** {@code if(condition, then, otherwise)}; only the branch that is taken is worked out. */
    record Choice(Term condition, Term then, Term otherwise, boolean perLoad) implements Term {
        @Override
        public double valueIn(Frame frame) {
            double truth = frame.valueOf(condition);
            return Values.isAbsent(truth) ? truth : frame.valueOf(truth != 0 ? then : otherwise);
        }
    }

    /** {@code first(a, b, …)}: the first argument that is not absent. */
    record First(List<Term> candidates, boolean perLoad) implements Term {
        @Override
        public double valueIn(Frame frame) {
            for (int i = 0; i < candidates.size(); i++) {
                double value = frame.valueOf(candidates.get(i));
                if (!Values.isAbsent(value)) {
                    return value;
                }
            }
            return Values.ABSENT;
        }
    }

    /** {@code highest}, {@code lowest}, {@code any} or {@code all}: one value for all the load cases that have one. */
    record OverLoads(String name, Builtin pick, Term inner) implements Term {
        @Override
        public double valueIn(Frame frame) {

            Sweep each = new Sweep(frame.fresh());
            double result = Values.ABSENT;
            for (int load = 0; load < frame.loadCount(); load++) {
                result = pick.combine(result, each.at(load).valueOf(inner));
            }
            return Values.isAbsent(result) ? inner.valueIn(frame.fresh()) : result;
        }

        @Override
        public boolean perLoad() {
            return false;
        }
    }

    static boolean anyPerLoad(List<Term> terms) {
        return terms.stream().anyMatch(Term::perLoad);
    }

    /** Whether a term is true or false rather than a number. */
    static boolean isTruth(Term term) {
        if (term instanceof Reference reference) {
            return isTruth(reference.quantity().term());
        } else if (term instanceof Reading reading) {
            return reading.input().truth();
        } else if (term instanceof Hoisted hoisted) {
            return isTruth(hoisted.inner());
        } else if (term instanceof Bracket bracket) {
            return isTruth(bracket.inner());
        } else if (term instanceof Choice choice) {
            return isTruth(choice.then());
        } else if (term instanceof First first) {
            return isTruth(first.candidates().get(0));
        } else if (term instanceof OverLoads overLoads) {
            return isTruth(overLoads.inner());
        }
        return term instanceof Not
                || (term instanceof Constant constant
                        && (constant.text().equals("true") || constant.text().equals("false")))
                || (term instanceof Binary binary && binary.operator().yieldsTruth())
                || (term instanceof Application call && call.function() == Builtin.GIVEN);
    }

    static boolean hasBranches(Term term) {
        return term instanceof Choice
                || term instanceof First
                || operands(term).stream().anyMatch(Terms::hasBranches);
    }

    /** Adds the absent inputs that leave a term without a value. */
    static void blame(Term term, Frame frame, Set<Input> absent) {
        if (!Values.isAbsent(term.valueIn(frame))) {
            return;
        }
        if (term instanceof Reading reading) {
            absent.add(reading.input());
        }
        operandsUsed(term, frame).forEach(operand -> blame(operand, frame, absent));
    }

    private static List<Term> operandsUsed(Term term, Frame frame) {
        if (term instanceof Reference reference) {
            return List.of(reference.quantity().term());
        } else if (term instanceof Choice choice) {
            double truth = choice.condition().valueIn(frame);
            return List.of(
                    Values.isAbsent(truth) ? choice.condition() : truth != 0 ? choice.then() : choice.otherwise());
        }
        return operands(term);
    }

    /** The terms that a term is made of; none for a number or a symbol. */
    static List<Term> operands(Term term) {
        if (term instanceof Hoisted hoisted) {
            return List.of(hoisted.inner());
        } else if (term instanceof Bracket bracket) {
            return List.of(bracket.inner());
        } else if (term instanceof Negation negation) {
            return List.of(negation.operand());
        } else if (term instanceof Not not) {
            return List.of(not.operand());
        } else if (term instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (term instanceof Application call) {
            return call.arguments();
        } else if (term instanceof First first) {
            return first.candidates();
        } else if (term instanceof OverLoads overLoads) {
            return List.of(overLoads.inner());
        } else if (term instanceof Choice choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        }
        return List.of();
    }
}
