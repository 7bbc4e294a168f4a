package org.jointcheck.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.unit.Unit;

/** The unit in which each quantity is shown: its own, or else that of what it is added to or compared with. */
final class ShownUnits {
    private final Map<Quantity, Unit> borrowed = new HashMap<>();

    /** The {@code sides} of the rule's comparison are in {@code unit}. */
    ShownUnits(List<Quantity> steps, List<Term> sides, Unit unit) {
        for (Quantity step : steps) {
            lend(step, of(step.term()));
        }
        sides.stream().flatMap(ShownUnits::summands).forEach(side -> lend(side, unit));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Unit own = ofQuantity(steps.get(i));
            summands(steps.get(i).term()).forEach(summand -> lend(summand, own));
        }
    }

    Unit ofQuantity(Quantity quantity) {
        return borrowed.getOrDefault(quantity, quantity.unit());
    }

    /** {@code NONE} where it cannot be told. */
    Unit of(Term term) {
        return summands(term)
                .map(this::ofQuantity)
                .filter(found -> found != Unit.NONE)
                .findFirst()
                .orElse(Unit.NONE);
    }

    private void lend(Quantity quantity, Unit unit) {
        if (ofQuantity(quantity) == Unit.NONE && unit != Unit.NONE && unit != Unit.PERCENT) {
            borrowed.put(quantity, unit);
        }
    }

    /** The quantities that must be of the same kind as the term. */
    private static Stream<Quantity> summands(Term term) {
        if (term instanceof Terms.Reference reference) {
            return Stream.of(reference.quantity());
        } else if (term instanceof Terms.Choice choice) {
            return Stream.concat(summands(choice.then()), summands(choice.otherwise()));
        }
        return keepsKind(term) ? Terms.operands(term).stream().flatMap(ShownUnits::summands) : Stream.empty();
    }

    private static boolean keepsKind(Term term) {
        if (term instanceof Terms.Binary binary) {
            return binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS;
        } else if (term instanceof Terms.Application call) {
            return switch (call.function()) {
                case ABS, MIN, MAX, LEAST, GREATEST -> true;
                default -> false;
            };
        }
        return !(term instanceof Terms.Not);
    }
}
