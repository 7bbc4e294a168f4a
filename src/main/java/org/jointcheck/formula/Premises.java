package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.text.MathText;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** Why a condition came out as it did, as statements that are true and can be checked: {@code β = 0.6 ≤ 0.85}. */
final class Premises {
    private final Frame frame;
    private final ShownUnits units;
    private final Typesetter symbols;

    Premises(Frame frame, ShownUnits units) {
        this.frame = frame;
        this.units = units;
        this.symbols = new Typesetter(frame, units, false, true);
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
        Term term = symbols.taken(condition);
        if (Values.isAbsent(truth)) {
            return Stream.empty();
        } else if (bare(condition) instanceof Terms.Choice) {
            return Stream.concat(ofBranches(condition), of(term, truth));
        }
        return of(term, truth);
    }

    private Stream<MathText> of(Term term, double truth) {
        if (term instanceof Terms.Constant) {
            return Stream.empty();
        } else if (term instanceof Terms.Not not) {
            return of(not.operand());
        } else if (term instanceof Terms.Reference reference
                && reference.quantity().input() == null) {
            Quantity step = reference.quantity();
            boolean opaque = symbols.taken(step.term()) instanceof Terms.OverLoads;
            return opaque && !step.notes().meaning().isEmpty() ? answer(term, truth) : of(step.term());
        } else if (term instanceof Terms.Application call && call.function() == Builtin.GIVEN) {
            return Stream.of(symbols.given(call.arguments().get(0), truth != 0));
        } else if (term instanceof Terms.Binary binary && binary.operator().isLogical()) {
            List<Term> sides = List.of(binary.left(), binary.right());
            return binary.operator().isSettledBy(truth)
                    ? sides.stream()
                            .filter(side -> binary.operator().isSettledBy(side.valueIn(frame)))
                            .limit(1)
                            .flatMap(this::of)
                    : sides.stream().flatMap(this::of);
        } else if (term instanceof Terms.Binary binary) {
            return Stream.of(comparison(binary, truth != 0));
        }
        return answer(term, truth);
    }

    private Stream<MathText> answer(Term question, double truth) {
        return Stream.of(MathText.of(symbols.set(question), MathText.operator("? "), Typesetter.yesOrNo(truth)));
    }

    private MathText comparison(Terms.Binary binary, boolean holds) {
        Operator sign = holds ? binary.operator() : opposite(binary.operator());
        MathText left = symbols.set(binary.left());
        boolean namesValue = sign == Operator.EQUAL && symbols.taken(binary.right()) instanceof Terms.Constant;
        Unit unit = Stream.of(binary.left(), binary.right())
                .map(units::of)
                .filter(found -> found != Unit.NONE)
                .findFirst()
                .orElse(Unit.NONE);
        int digits = Numbers.digitsToTellApart(
                unit.fromBase(binary.left().valueIn(frame)),
                unit.fromBase(binary.right().valueIn(frame)));
        return MathText.of(
                namesValue ? left : valued(binary.left(), unit, digits),
                MathText.operator(sign.printed()),
                valued(binary.right(), unit, digits));
    }

    private MathText valued(Term side, Unit unit, int digits) {
        double value = side.valueIn(frame);
        MathText written = symbols.set(side);
        if (Terms.isTruth(side)) {
            return MathText.bracketed(written);
        }
        MathText figure =
                MathText.number(value == 0 ? "0" : unit.label(Numbers.significant(unit.fromBase(value), digits)));
        if (written.linear().matches("−?[\\d.e]+")) {
            return figure;
        }
        return MathText.of(written, MathText.operator(" = "), figure);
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
