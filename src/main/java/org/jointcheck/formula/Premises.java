package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.text.MathText;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/**
 * Why a condition came out as it did, as statements that are true and can be checked: {@code β = 0.6 ≤ 0.85}. What goes
 * without saying is left out: that a special case does not apply, that a figure is given, or that it is not 0.
 */
final class Premises {

    private final Manuscript manuscript;
    private final Frame frame;
    private final ShownUnits units;
    private final Typesetter symbols;

    /** Whether a circumstance without figures is told, such as that the shear plane passes through the thread. */
    private final boolean inWords;

    Premises(Manuscript manuscript, boolean inWords) {
        this.manuscript = manuscript;
        this.frame = manuscript.frame();
        this.units = manuscript.units();
        this.symbols = new Typesetter(manuscript, false, true);
        this.inWords = inWords;
    }

    /** Of the branches that a formula took. A branch with a condition of its own needs no more than that. */
    Stream<MathText> ofBranches(Term term) {
        if (term instanceof Terms.OverLoads) {
            return Stream.empty();
        } else if (term instanceof Terms.First first) {
            return first.candidates().stream()
                    .filter(candidate -> !Values.isAbsent(candidate.valueIn(frame)))
                    .limit(1)
                    .flatMap(this::ofBranches);
        } else if (!(term instanceof Terms.Choice)) {
            return Terms.operands(term).stream().flatMap(this::ofBranches);
        }
        List<Term> refused = new ArrayList<>();
        Term rest = term;
        while (bare(rest) instanceof Terms.Choice choice) {
            double truth = choice.condition().valueIn(frame);
            if (Values.isAbsent(truth)) {
                return Stream.empty();
            } else if (truth != 0) {
                return Stream.concat(of(choice.condition()), ofBranches(choice.then()));
            }
            refused.add(choice.condition());
            rest = choice.otherwise();
        }
        return Stream.concat(refused.stream().flatMap(this::of), ofBranches(rest));
    }

    private static Term bare(Term term) {
        return term instanceof Terms.Hoisted hoisted ? bare(hoisted.inner()) : term;
    }

    /** Of a condition, whether it holds or not. */
    Stream<MathText> of(Term condition) {
        double truth = condition.valueIn(frame);
        Term term = manuscript.taken(condition);
        if (Values.isAbsent(truth)) {
            return Stream.empty();
        } else if (bare(condition) instanceof Terms.Choice) {
            return Stream.concat(ofBranches(condition), of(term, truth));
        }
        return of(term, truth);
    }

    private Stream<MathText> of(Term term, double truth) {
        if (term instanceof Terms.Not not) {
            return of(not.operand());
        } else if (term instanceof Terms.Reference reference) {
            Quantity quantity = reference.quantity();
            if (quantity.input() == null && !(manuscript.taken(quantity.term()) instanceof Terms.OverLoads)) {
                return of(quantity.term());
            }
            return inWords && truth != 0 && !quantity.notes().meaning().isEmpty()
                    ? Stream.of(Typesetter.statement(quantity))
                    : Stream.empty();
        } else if (!(term instanceof Terms.Binary)) {
            return Stream.empty();
        }
        Terms.Binary binary = (Terms.Binary) term;
        if (!binary.operator().isLogical()) {
            return comparison(binary, truth != 0);
        } else if (binary.operator().isSettledBy(truth)) {
            return Stream.of(binary.left(), binary.right())
                    .filter(side -> binary.operator().isSettledBy(side.valueIn(frame)))
                    .limit(1)
                    .flatMap(this::of);
        } else if (truth != 0
                && bare(binary.left()) instanceof Terms.Binary lower
                && bare(binary.right()) instanceof Terms.Binary upper
                && !lower.operator().isLogical()
                && bare(lower.right()).equals(bare(upper.left()))) {
            return Stream.of(range(lower, upper));
        }
        return Stream.concat(of(binary.left()), of(binary.right()));
    }

    private Stream<MathText> comparison(Terms.Binary binary, boolean holds) {
        Operator sign = holds ? binary.operator() : opposite(binary.operator());
        boolean withZero = isFigure(binary.right()) && binary.right().valueIn(frame) == 0;
        boolean goesWithoutSaying = (isFigure(binary.left()) && isFigure(binary.right()))
                || Terms.isTruth(binary.left())
                || symbols.set(binary.left()).equals(symbols.set(binary.right()))
                || (sign == Operator.UNEQUAL && isFigure(binary.right()))
                || (withZero && binary.left().valueIn(frame) == 0 && (sign != Operator.EQUAL || !inWords));
        if (goesWithoutSaying) {
            return Stream.empty();
        }
        // Of a product that is compared with 0, only the sign matters.
        boolean namesValue = (sign == Operator.EQUAL && isFigure(binary.right()))
                || (withZero
                        && manuscript.taken(binary.left()) instanceof Terms.Binary product
                        && product.operator() == Operator.TIMES);
        return Stream.of(MathText.of(
                namesValue ? symbols.set(binary.left()) : valued(binary.left(), binary),
                MathText.operator(sign.printed()),
                valued(binary.right(), binary)));
    }

    private MathText range(Terms.Binary lower, Terms.Binary upper) {
        return MathText.of(
                valued(lower.left(), lower),
                MathText.operator(lower.operator().printed()),
                valued(upper.left(), upper),
                MathText.operator(upper.operator().printed()),
                valued(upper.right(), upper));
    }

    /** Whether it is the same number in every item. */
    private boolean isFigure(Term whole) {
        Term term = manuscript.taken(whole);
        if (term instanceof Terms.Reference reference) {
            return reference.quantity().term() instanceof Terms.Constant || Printer.isPlainNumber(reference.quantity());
        }
        return !(term instanceof Terms.OverLoads)
                && Terms.operands(term).stream().allMatch(this::isFigure);
    }

    /** One side of a comparison, with as many digits as tell it from the other. */
    private MathText valued(Term side, Terms.Binary comparison) {
        Unit unit = Stream.of(comparison.left(), comparison.right())
                .map(units::of)
                .filter(found -> found != Unit.NONE)
                .findFirst()
                .orElse(Unit.NONE);
        int digits = Numbers.digitsToTellApart(
                unit.fromBase(comparison.left().valueIn(frame)),
                unit.fromBase(comparison.right().valueIn(frame)));
        double value = side.valueIn(frame);
        MathText figure =
                MathText.number(value == 0 ? "0" : unit.label(Numbers.significant(unit.fromBase(value), digits)));
        return isFigure(side) ? figure : MathText.of(symbols.set(side), MathText.operator(" = "), figure);
    }

    private static Operator opposite(Operator sign) {
        return switch (sign) {
            case AT_MOST -> Operator.ABOVE;
            case AT_LEAST -> Operator.BELOW;
            case BELOW -> Operator.AT_LEAST;
            case ABOVE -> Operator.AT_MOST;
            case EQUAL -> Operator.UNEQUAL;
            case UNEQUAL -> Operator.EQUAL;
            default -> throw new IllegalArgumentException(sign + " is no comparison");
        };
    }
}
