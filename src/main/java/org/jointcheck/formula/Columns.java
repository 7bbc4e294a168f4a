package org.jointcheck.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works terms out for all load cases at once. Like a {@link Frame}, it passes over a branch that no load case takes. */
final class Columns {
    private final Frame frame;
    private final @Nullable Column[] bySlot;

    /** The inputs, and what does not depend on the load, come from the frame. */
    Columns(Frame frame) {
        this.frame = frame;
        this.bySlot = new Column[frame.slots()];
    }

    Column of(Term term) {
        if (term instanceof Terms.Reference reference) {
            return reference.perLoad() ? step(reference.quantity()) : Column.of(reference.valueIn(frame));
        } else if (term instanceof Terms.Binary binary) {
            return binary(binary);
        } else if (term instanceof Terms.Constant constant) {
            return Column.of(constant.value());
        } else if (term instanceof Terms.Hoisted hoisted) {
            return Column.of(hoisted.valueIn(frame));
        } else if (term instanceof Terms.Application call) {
            return application(call);
        } else if (term instanceof Terms.Choice choice) {
            return choice(choice);
        } else if (term instanceof Terms.First first) {
            return first(first);
        } else if (term instanceof Terms.Bracket bracket) {
            return of(bracket.inner());
        } else if (term instanceof Terms.Negation negation) {
            return Column.ZERO.apply(Operator.MINUS, of(negation.operand()));
        } else if (term instanceof Terms.Not not) {
            return Column.ZERO.apply(Operator.EQUAL, of(not.operand()));
        } else if (term instanceof Terms.Reading reading) {
            return frame.readAll(reading.input());
        } else if (term instanceof Quantity quantity) {
            return step(quantity);
        } else if (term.perLoad()) {
            throw new IllegalStateException(term + " has no column");
        }
        return Column.of(term.valueIn(frame));
    }

    private Column step(Quantity quantity) {
        Column column = bySlot[quantity.slot()];
        if (column == null) {
            column = of(quantity.term());
            bySlot[quantity.slot()] = column;
        }
        return column;
    }

    private Column binary(Terms.Binary binary) {
        Operator operator = binary.operator();
        Column left = of(binary.left());
        boolean settled = left.isUniform() && operator.isSettledBy(left.at(0));
        return left.apply(operator, settled ? Column.ABSENT : of(binary.right()));
    }

    private Column application(Terms.Application call) {
        List<Term> arguments = call.arguments();
        Column result = of(arguments.get(0));
        if (arguments.size() == 1) {
            return result.apply(call.function());
        }
        for (int i = 1; i < arguments.size(); i++) {
            result = result.combine(call.function(), of(arguments.get(i)));
        }
        return result;
    }

    private Column choice(Terms.Choice choice) {
        Column condition = of(choice.condition());
        return condition.choose(
                condition.any(true) ? of(choice.then()) : Column.ABSENT,
                condition.any(false) ? of(choice.otherwise()) : Column.ABSENT);
    }

    private Column first(Terms.First first) {
        Column result = Column.ABSENT;
        for (int i = 0; i < first.candidates().size() && result.anyAbsent(); i++) {
            result = result.or(of(first.candidates().get(i)));
        }
        return result;
    }
}
