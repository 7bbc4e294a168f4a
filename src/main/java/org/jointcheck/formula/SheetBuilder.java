package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles the formula texts of one rule into one {@link Sheet}. Every method throws {@link FormulaException}. */
public final class SheetBuilder {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    private final Resolver resolver;

    /** A name is looked for among the rule's own lines, then in the scope, then among the named formulas. */
    public SheetBuilder(Scope scope, Map<String, Definition> namedFormulas) {
        this.resolver = new Resolver(scope, namedFormulas);
    }

    /** Lines {@code name = formula}, which the rest of the rule can use. */
    public List<Quantity> let(String text, Place place) {
        return Definition.parseAll(text, place).stream()
                .map(resolver::defineLine)
                .toList();
    }

    public Term term(String text, Place place) {
        return resolver.resolve(new Parser(text, place).formula());
    }

    public Term condition(String text, Place place) {
        Term term = term(text, place);
        if (!Terms.isTruth(term)) {
            throw new FormulaException(place, "a condition must be true or false, such as N > 0");
        }
        return term;
    }

    /** Symbols with commas between them. */
    public List<Quantity> symbols(String text, Place place) {
        List<Quantity> quantities = new ArrayList<>();
        for (Expr formula : new Parser(text, place).formulas()) {
            if (!(resolver.resolve(formula) instanceof Terms.Reference reference)) {
                throw new FormulaException(place, "expected a symbol; give the formula a name with let");
            }
            quantities.add(reference.quantity());
        }
        return quantities;
    }

    public Criterion criterion(String text, Place place) {
        if (new Parser(text, place).formula() instanceof Expr.Chain chain) {
            List<Term> sides = chain.operands().stream().map(resolver::resolve).toList();
            List<Operator> signs = chain.operators();
            boolean upwards = List.of(Operator.AT_MOST, Operator.BELOW).containsAll(signs);
            if (upwards && signs.size() == 1) {
                return new Criterion(null, sides.get(0), bound(sides.get(1), signs.get(0)));
            }
            if (upwards && signs.size() == 2) {
                return new Criterion(
                        bound(sides.get(0), signs.get(0)), sides.get(1), bound(sides.get(2), signs.get(1)));
            }
            if (signs.equals(List.of(Operator.AT_LEAST)) || signs.equals(List.of(Operator.ABOVE))) {
                return new Criterion(bound(sides.get(1), signs.get(0)), sides.get(0), null);
            }
        }
        throw new FormulaException(place, "expected value <= max, value >= min, or min <= value <= max");
    }

    private static Criterion.Bound bound(Term term, Operator sign) {
        return new Criterion.Bound(term, sign == Operator.BELOW || sign == Operator.ABOVE);
    }

    public Template template(String text, Place place) {
        String sentence = text.strip().replaceAll("\\s+", " ");
        List<Quantity> quantities = new ArrayList<>();
        for (Matcher matcher = PLACEHOLDER.matcher(sentence); matcher.find(); ) {
            List<Quantity> named = symbols(matcher.group(1), place);
            if (named.size() != 1) {
                throw new FormulaException(place, "expected one symbol between { and }");
            }
            quantities.addAll(named);
        }
        return new Template(List.of(PLACEHOLDER.split(sentence, -1)), quantities);
    }

    /** The named formulas that the texts so far have used, each after those that it needs. */
    public List<Definition> namedFormulasUsed() {
        return resolver.used();
    }

    public Sheet build() {
        return resolver.sheet();
    }
}
