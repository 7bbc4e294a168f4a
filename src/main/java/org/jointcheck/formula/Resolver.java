package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names in a formula their meaning. A named formula is resolved anew in each rule that uses it, against the
 * facts of that rule, and becomes one step for each list of arguments.
 */
final class Resolver {
    private static final Map<String, Term> CONSTANTS = Map.of(
            "pi", new Terms.Constant("π", Math.PI),
            "true", new Terms.Constant("true", 1),
            "false", new Terms.Constant("false", 0),
            "none", new Terms.Constant("–", Values.ABSENT),
            "unlimited", new Terms.Constant("∞", Double.POSITIVE_INFINITY));
    private static final Map<String, Builtin> OVER_LOADS =
            Map.of("highest", Builtin.GREATEST, "any", Builtin.GREATEST, "lowest", Builtin.LEAST, "all", Builtin.LEAST);

    /** The names that belong to the text being resolved, and the fact that settles a tie between two symbols. */
    private record Context(
            Map<String, Term> locals, @Nullable String qualifier) {}

    private record Use(String name, Term body) {}

    private final Scope scope;
    private final Map<String, Definition> namedFormulas;
    private final Map<String, Term> lines = new HashMap<>();
    private final Map<Input, Quantity> inputs = new HashMap<>();
    private final Map<Use, Quantity> steps = new HashMap<>();
    private final Map<Quantity.Label, Quantity> resolved = new HashMap<>();
    private final Map<Term, Term> hoisted = new HashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private final List<Quantity> quantities = new ArrayList<>();
    private final Set<Definition> used = new LinkedHashSet<>();
    private int slots;

    Resolver(Scope scope, Map<String, Definition> namedFormulas) {
        this.scope = scope;
        this.namedFormulas = namedFormulas;
    }

    Sheet sheet() {
        return new Sheet(quantities, slots);
    }

    List<Definition> used() {
        return List.copyOf(used);
    }

    Quantity defineLine(Definition line) {
        if (!line.parameters().isEmpty()) {
            throw new FormulaException(line.place(), "a formula with parameters belongs in a .formulas file");
        }
        if (lines.containsKey(line.name())) {
            throw new FormulaException(line.place(), line.name() + " is defined twice in this rule");
        }
        Quantity quantity = step(line, new Quantity.Label(line.name(), null, List.of()), resolve(line.body()));
        lines.put(line.name(), new Terms.Reference(quantity));
        return quantity;
    }

    Term resolve(Expr formula) {
        return resolve(formula, new Context(lines, null));
    }

    private Term resolve(Expr formula, Context context) {
        if (formula instanceof Expr.Literal literal) {
            return new Terms.Constant(literal.text(), literal.value());
        } else if (formula instanceof Expr.Name name) {
            return name(name, context);
        } else if (formula instanceof Expr.Call call) {
            return call(call, context);
        } else if (formula instanceof Expr.Bracket bracket) {
            return new Terms.Bracket(resolve(bracket.inner(), context));
        } else if (formula instanceof Expr.Negation negation) {
            return new Terms.Negation(resolve(negation.operand(), context));
        } else if (formula instanceof Expr.Not not) {
            return new Terms.Not(resolve(not.operand(), context));
        } else if (formula instanceof Expr.Binary binary) {
            return binary(binary.operator(), resolve(binary.left(), context), resolve(binary.right(), context));
        } else if (formula instanceof Expr.Chain chain) {
            return chain(chain.operators(), resolveAll(chain.operands(), context));
        }
        throw new FormulaException(((Expr.Quoted) formula).place(), "a text in quotes is no number");
    }

    private List<Term> resolveAll(List<Expr> formulas, Context context) {
        return formulas.stream().map(formula -> resolve(formula, context)).toList();
    }

    private Term chain(List<Operator> signs, List<Term> sides) {
        Term all = binary(signs.get(0), sides.get(0), sides.get(1));
        for (int i = 1; i < signs.size(); i++) {
            all = binary(Operator.AND, all, binary(signs.get(i), sides.get(i), sides.get(i + 1)));
        }
        return all;
    }

    private Term binary(Operator operator, Term left, Term right) {
        List<Term> operands = hoistAmong(List.of(left, right));
        return new Terms.Binary(operator, operands.get(0), operands.get(1), Terms.anyPerLoad(operands));
    }

    private Term name(Expr.Name name, Context context) {
        Term local = name.qualifier() == null ? context.locals().get(name.name()) : null;
        if (local != null) {
            return local;
        }
        Optional<Input> input =
                scope.symbol(name.name(), qualifier(name, context), name.qualifier() != null, name.place());
        if (input.isPresent()) {
            return input(input.get());
        }
        Term constant = CONSTANTS.get(name.name());
        return constant != null ? constant : named(name, List.of(), context);
    }

    private @Nullable String qualifier(Expr.Name name, Context context) {
        if (name.qualifier() != null && !scope.hasQualifier(name.qualifier())) {
            throw new FormulaException(name.place(), "no fact of this rule is bound to $" + name.qualifier());
        }
        return name.qualifier() != null ? name.qualifier() : context.qualifier();
    }

    private Term call(Expr.Call call, Context context) {
        Expr.Name function = call.function();
        if (call.arguments().isEmpty()) {
            throw new FormulaException(function.place(), function.name() + "() has nothing in its brackets");
        } else if (call.arguments().get(0) instanceof Expr.Quoted) {
            List<String> words =
                    call.arguments().stream().map(word -> word(word, function)).toList();
            return input(scope.lookup(function.name(), words, function.place())
                    .orElseThrow(() -> unknown(function, context)));
        }
        List<Term> arguments = resolveAll(call.arguments(), context);
        boolean perLoad = Terms.anyPerLoad(arguments);
        Optional<Builtin> builtin = Builtin.named(function.name());
        Builtin pick = OVER_LOADS.get(function.name());
        if (builtin.isPresent()) {
            require(builtin.get().accepts(arguments.size()), function, arguments);
            return new Terms.Application(builtin.get(), hoistAmong(arguments), perLoad);
        } else if (pick != null) {
            require(arguments.size() == 1, function, arguments);
            return hoist(new Terms.OverLoads(function.name(), pick, arguments.get(0)));
        } else if (function.name().equals("first")) {
            return new Terms.First(hoistAmong(arguments), perLoad);
        } else if (function.name().equals("if")) {
            require(arguments.size() >= 3 && arguments.size() % 2 == 1, function, arguments);
            return choice(arguments, function.place());
        }
        return named(function, arguments, context);
    }

    /** {@code if(c1, a, c2, b, otherwise)} takes the first branch whose condition holds. */
    private Term choice(List<Term> arguments, Place place) {
        if (arguments.size() == 1) {
            return arguments.get(0);
        }
        if (!Terms.isTruth(arguments.get(0))) {
            throw new FormulaException(place, "the condition of an if must be true or false");
        }
        List<Term> parts = hoistAmong(
                List.of(arguments.get(0), arguments.get(1), choice(arguments.subList(2, arguments.size()), place)));
        return new Terms.Choice(parts.get(0), parts.get(1), parts.get(2), Terms.anyPerLoad(parts));
    }

    private static String word(Expr argument, Expr.Name function) {
        if (argument instanceof Expr.Quoted quoted) {
            return "'" + quoted.text() + "'";
        } else if (argument instanceof Expr.Name name && name.qualifier() == null) {
            return name.name();
        }
        throw new FormulaException(function.place(), function.name() + " takes names, not formulas");
    }

    private Term named(Expr.Name name, List<Term> arguments, Context context) {
        Definition definition = namedFormulas.get(name.name());
        if (definition == null) {
            throw unknown(name, context);
        }
        require(definition.parameters().size() == arguments.size(), name, arguments);
        var label = new Quantity.Label(name.name(), qualifier(name, context), arguments);
        Quantity quantity = resolved.get(label);
        if (quantity == null) {
            quantity = instantiate(definition, label);
            resolved.put(label, quantity);
            used.add(definition);
        }
        return new Terms.Reference(quantity);
    }

    private Quantity instantiate(Definition definition, Quantity.Label label) {
        if (!underWay.add(definition.name())) {
            throw new FormulaException(definition.place(), definition.name() + " is defined by itself");
        }
        try {
            Map<String, Term> parameters = new HashMap<>();
            for (int i = 0; i < label.arguments().size(); i++) {
                parameters.put(
                        definition.parameters().get(i),
                        enclosed(label.arguments().get(i)));
            }
            Term body = resolve(definition.body(), new Context(parameters, label.qualifier()));
            // A formula that reads nothing of the qualifying fact is one step, whoever asks for it.
            var shown = usesQualifier(body) ? label : new Quantity.Label(label.name(), null, label.arguments());
            return steps.computeIfAbsent(new Use(definition.name(), body), use -> step(definition, shown, body));
        } finally {
            underWay.remove(definition.name());
        }
    }

    private static boolean usesQualifier(Term term) {
        return term instanceof Terms.Reference reference
                ? reference.quantity().label().qualifier() != null
                : Terms.operands(term).stream().anyMatch(Resolver::usesQualifier);
    }

    private static Term enclosed(Term argument) {
        return argument instanceof Terms.Binary || argument instanceof Terms.Negation
                ? new Terms.Bracket(argument)
                : argument;
    }

    private Quantity step(Definition definition, Quantity.Label label, Term body) {
        return add(new Quantity(slots++, label, definition.unit(), definition.notes(), null, body));
    }

    private Term input(Input input) {
        return new Terms.Reference(inputs.computeIfAbsent(input, unused -> {
            var label = new Quantity.Label(input.name(), input.qualifier(), List.of());
            var notes = new Definition.Notes(input.meaning(), "", false);
            return add(new Quantity(slots++, label, input.unit(), notes, input, new Terms.Reading(input)));
        }));
    }

    private Quantity add(Quantity quantity) {
        quantities.add(quantity);
        return quantity;
    }

    private List<Term> hoistAmong(List<Term> operands) {
        if (!Terms.anyPerLoad(operands)) {
            return operands;
        }
        return operands.stream()
                .map(operand ->
                        operand.perLoad() || Terms.operands(operand).isEmpty() || operand instanceof Terms.Hoisted
                                ? operand
                                : hoist(operand))
                .toList();
    }

    private Term hoist(Term term) {
        return hoisted.computeIfAbsent(term, inner -> new Terms.Hoisted(slots++, inner));
    }

    private static void require(boolean fits, Expr.Name function, List<Term> arguments) {
        if (!fits) {
            throw new FormulaException(
                    function.place(), function.name() + " does not take " + arguments.size() + " argument(s)");
        }
    }

    private FormulaException unknown(Expr.Name name, Context context) {
        List<String> known = new ArrayList<>(namedFormulas.keySet());
        known.addAll(context.locals().keySet());
        Arrays.stream(Builtin.values()).map(Builtin::written).forEach(known::add);
        return new FormulaException(name.place(), "unknown symbol " + name.name() + scope.hint(name.name(), known));
    }
}
