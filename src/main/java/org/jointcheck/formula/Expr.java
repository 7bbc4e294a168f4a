package org.jointcheck.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as it was written, before its names mean anything. */
public sealed interface Expr {
    /** The function that a pair in brackets calls. */
    String POINT = "point";

    /** Reads formulas with commas between them, or throws a {@link FormulaException}. */
    static List<Expr> parseAll(String text, Place place) {
        return new Parser(text, place).formulas();
    }

    record Literal(String text, double value) implements Expr {}

    record Quoted(String text, Place place) implements Expr {}

    /** {@code b}, or {@code i.b} for the symbol of the fact that is bound to {@code $i}. */
    record Name(@Nullable String qualifier, String name, Place place) implements Expr {
        /** As it is written. */
        public String path() {
            return qualifier == null ? name : qualifier + "." + name;
        }
    }

    record Call(Name function, List<Expr> arguments) implements Expr {}

    record Bracket(Expr inner) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    record Not(Expr operand) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** One comparison or a chain of them, as in {@code 0.5 <= h/b <= 2}. */
    record Chain(List<Expr> operands, List<Operator> operators) implements Expr {}
}
