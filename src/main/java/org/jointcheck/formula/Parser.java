package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jointcheck.formula.Lexer.Kind;
import org.jointcheck.formula.Lexer.Token;
import org.jointcheck.text.Spelling;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Reads formulas by recursive descent. From loose to tight: or, and, not, comparisons, + −, · /, sign, power. */
final class Parser {
    /** Keeps the recursion of the parser, and of all that walk its trees, far from the end of the stack. */
    private static final int MOST_NESTING = 60;

    private static final int MOST_OPERATORS = 500;

    private final String text;
    private final List<Token> tokens;
    private int next;
    private int nesting;
    private int operators;

    Parser(String text, Place place) {
        this.text = text;
        this.tokens = Lexer.tokens(text, place);
    }

    /** The whole text as one formula. */
    Expr formula() {
        Expr formula = or();
        expectEnd();
        return formula;
    }

    /** The whole text as formulas with commas between them. */
    List<Expr> formulas() {
        List<Expr> formulas = commaSeparated();
        expectEnd();
        return formulas;
    }

    List<Definition> definitions() {
        List<Definition> definitions = new ArrayList<>();
        while (peek().kind() != Kind.END) {
            if (next > 0 && peek().place().equals(tokens.get(next - 1).place())) {
                throw unexpected("an operator");
            }
            operators = 0;
            definitions.add(definition());
        }
        return definitions;
    }

    private Definition definition() {
        Definition.Notes notes = notes();
        Token name = expect(Kind.NAME, "a name");
        List<String> parameters = new ArrayList<>();
        if (accept("(")) {
            do {
                parameters.add(expect(Kind.NAME, "the name of a parameter").text());
            } while (accept(","));
            expect(")");
        }
        Unit unit = peek().kind() == Kind.UNIT ? unit(take()) : Unit.NONE;
        expect("=");
        Expr body = or();
        String written = text.substring(name.start(), tokens.get(next - 1).end());
        return new Definition(name.text(), parameters, unit, body, notes, name.place(), written);
    }

    private Definition.Notes notes() {
        String meaning = peek().comment();
        String clause = "";
        boolean unverified = false;
        while (accept("@")) {
            if (accept("unverified")) {
                unverified = true;
            } else if (accept("clause")) {
                expect("(");
                clause = expect(Kind.QUOTED, "the clause in quotes").text();
                expect(")");
            } else {
                throw unexpected("clause or unverified");
            }
        }
        return new Definition.Notes(meaning, clause, unverified);
    }

    private static Unit unit(Token token) {
        List<String> known = Arrays.stream(Unit.values()).map(Unit::symbol).toList();
        return Unit.bySymbol(token.text().strip())
                .orElseThrow(() -> new FormulaException(
                        token.place(), "unknown unit " + token.text() + Spelling.hint(token.text(), known)));
    }

    private Expr or() {
        return leftToRight(this::and, Operator.OR);
    }

    private Expr and() {
        return leftToRight(this::not, Operator.AND);
    }

    private Expr not() {
        return accept("not") ? new Expr.Not(nested(this::not)) : comparison();
    }

    private Expr comparison() {
        List<Expr> operands = new ArrayList<>(List.of(sum()));
        List<Operator> signs = new ArrayList<>();
        for (Operator sign = operator(Operator.COMPARISONS); sign != null; sign = operator(Operator.COMPARISONS)) {
            signs.add(sign);
            operands.add(sum());
        }
        return signs.isEmpty() ? operands.get(0) : new Expr.Chain(operands, signs);
    }

    private Expr sum() {
        return leftToRight(this::product, Operator.PLUS, Operator.MINUS);
    }

    private Expr product() {
        return leftToRight(this::signed, Operator.TIMES, Operator.DIVIDE);
    }

    private Expr signed() {
        if (accept("-")) {
            return new Expr.Negation(nested(this::signed));
        }
        Expr base = atom();
        return accept("^") ? new Expr.Binary(Operator.POWER, base, nested(this::signed)) : base;
    }

    private Expr atom() {
        Token token = peek();
        if (token.kind() == Kind.NUMBER) {
            double value = Double.parseDouble(take().text());
            if (!Double.isFinite(value)) {
                throw new FormulaException(token.place(), "the number " + token.text() + " is too large");
            }
            return new Expr.Literal(token.text(), value);
        }
        if (token.kind() == Kind.QUOTED) {
            return new Expr.Quoted(take().text(), token.place());
        }
        if (accept("(")) {
            List<Expr> inner = nested(this::commaSeparated);
            expect(")");
            return inner.size() == 1
                    ? new Expr.Bracket(inner.get(0))
                    : new Expr.Call(new Expr.Name(null, Expr.POINT, token.place()), inner);
        }
        Expr.Name name = new Expr.Name(
                null, expect(Kind.NAME, "a number, a symbol or '('").text(), token.place());
        while (accept(".")) {
            name = new Expr.Name(name.path(), expect(Kind.NAME, "a symbol").text(), token.place());
        }
        if (!accept("(")) {
            return name;
        }
        if (accept(")")) {
            return new Expr.Call(name, List.of());
        }
        List<Expr> arguments = nested(this::commaSeparated);
        expect(")");
        return new Expr.Call(name, arguments);
    }

    private List<Expr> commaSeparated() {
        List<Expr> formulas = new ArrayList<>();
        do {
            formulas.add(or());
        } while (accept(","));
        return formulas;
    }

    private Expr leftToRight(Supplier<Expr> operand, Operator... allowed) {
        List<Operator> signs = List.of(allowed);
        Expr left = operand.get();
        for (Operator sign = operator(signs); sign != null; sign = operator(signs)) {
            left = new Expr.Binary(sign, left, operand.get());
        }
        return left;
    }

    private @Nullable Operator operator(List<Operator> allowed) {
        for (Operator operator : allowed) {
            if (accept(operator.written())) {
                if (++operators > MOST_OPERATORS) {
                    throw new FormulaException(peek().place(), "the formula is too long; give its parts names");
                }
                return operator;
            }
        }
        return null;
    }

    private <T> T nested(Supplier<T> part) {
        if (++nesting > MOST_NESTING) {
            throw new FormulaException(peek().place(), "the formula is nested too deeply; give its parts names");
        }
        T parsed = part.get();
        nesting--;
        return parsed;
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }

    private boolean accept(String expected) {
        boolean found = peek().is(expected);
        if (found) {
            next++;
        }
        return found;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    private Token expect(Kind kind, String description) {
        if (peek().kind() != kind) {
            throw unexpected(description);
        }
        return take();
    }

    private void expectEnd() {
        if (peek().kind() != Kind.END) {
            throw unexpected("an operator");
        }
    }

    private FormulaException unexpected(String expected) {
        return new FormulaException(peek().place(), "expected " + expected + " but found " + peek().describe());
    }
}
