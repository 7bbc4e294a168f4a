package org.jointcheck.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.formula.Builtin;
import org.jointcheck.formula.Expr;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Operator;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Values;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Compiles the formulas of a type file. They are those of the rules, with paths, texts, lists and parts besides. */
final class Expressions {
    /** Before the name of a formula of the rules. */
    private static final String RULE = "rule";
    /** Before the key of a value of the result, in a sketch. */
    private static final String RESULT = "result";

    /** Whether the rules are those of a folder of format 1, which know no field that came later. */
    private static final String FORMAT_ONE = "formatOneRules";

    /** Braces after _ or ^ are the index or exponent of a symbol in a sketch. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![_^])\\{([^{}]*)}");

    private static final Map<String, Value> CONSTANTS = Map.of(
            "pi", Value.constant(Kind.Plain.NUMBER, Math.PI),
            "true", Value.constant(Kind.Plain.TRUTH, true),
            "false", Value.constant(Kind.Plain.TRUTH, false),
            "unlimited", Value.constant(Kind.Plain.NUMBER, Double.POSITIVE_INFINITY),
            "none", Value.NONE);

    private final Vocabulary vocabulary;
    private final Names names;
    private final Place place;

    Expressions(Vocabulary vocabulary, Names names, Place place) {
        this.vocabulary = vocabulary;
        this.names = names;
        this.place = place;
    }

    Expr parse(String text) {
        List<Expr> formulas = Expr.parseAll(text, place);
        if (formulas.size() != 1) {
            throw new FormulaException(place, "expected one formula, without a comma");
        }
        return formulas.get(0);
    }

    Value value(String text) {
        return value(parse(text));
    }

    /** A condition that is not there always holds. */
    Value condition(@Nullable String text) {
        return value(text == null ? "true" : text).expect(Kind.Plain.TRUTH, place);
    }

    List<Value> values(List<Expr> formulas) {
        return formulas.stream().map(this::value).toList();
    }

    Value value(Expr formula) {
        if (formula instanceof Expr.Literal literal) {
            return Value.constant(Kind.Plain.NUMBER, literal.value());
        } else if (formula instanceof Expr.Quoted quoted) {
            return text(quoted.text());
        } else if (formula instanceof Expr.Name name) {
            return name(name);
        } else if (formula instanceof Expr.Call call) {
            return call(call.function(), values(call.arguments()));
        } else if (formula instanceof Expr.Bracket bracket) {
            return value(bracket.inner());
        } else if (formula instanceof Expr.Negation negation) {
            Value operand = value(negation.operand()).expect(Kind.Plain.NUMBER, place);
            return Value.numeric(Kind.Plain.NUMBER, operand.perLoad(), run -> -operand.number(run));
        } else if (formula instanceof Expr.Not not) {
            Value operand = value(not.operand()).expect(Kind.Plain.TRUTH, place);
            return Value.numeric(Kind.Plain.TRUTH, operand.perLoad(), run -> 1 - operand.number(run));
        } else if (formula instanceof Expr.Binary binary) {
            return binary(binary.operator(), value(binary.left()), value(binary.right()));
        }
        return chain((Expr.Chain) formula);
    }

    private Value chain(Expr.Chain chain) {
        List<Value> sides = values(chain.operands());
        Value all = binary(chain.operators().get(0), sides.get(0), sides.get(1));
        for (int i = 1; i < chain.operators().size(); i++) {
            all = binary(Operator.AND, all, binary(chain.operators().get(i), sides.get(i), sides.get(i + 1)));
        }
        return all;
    }

    private Value binary(Operator operator, Value left, Value right) {
        boolean perLoad = left.perLoad() || right.perLoad();
        Kind compared = left.kind() == Kind.Plain.NOTHING ? right.kind() : left.kind();
        if ((operator == Operator.EQUAL || operator == Operator.UNEQUAL) && compared instanceof Kind.Text text) {
            requireChoice(text, right.expect(text, place));
            // An absent keyword is none of its choices.
            return new Value(
                    Kind.Plain.TRUTH,
                    perLoad,
                    run -> Objects.equals(left.in(run), right.in(run)) == (operator == Operator.EQUAL));
        }
        Kind operands = operator.isLogical() ? Kind.Plain.TRUTH : Kind.Plain.NUMBER;
        left.expect(operands, place);
        right.expect(operands, place);
        return Value.numeric(operator.yieldsTruth() ? Kind.Plain.TRUTH : Kind.Plain.NUMBER, perLoad, run -> {
            double first = left.number(run);
            return operator.isSettledBy(first) ? first : operator.apply(first, right.number(run));
        });
    }

    /** A misspelt keyword would never be equal, and nobody would notice. */
    private void requireChoice(Kind.Text keyword, Value other) {
        List<String> choices = keyword.choices();
        if (other.kind() instanceof Kind.Text word && word.choices().size() == 1 && choices.size() > 1) {
            String written = word.choices().get(0);
            if (!choices.contains(written)) {
                throw new FormulaException(place, written + " is none of " + String.join(", ", choices));
            }
        }
    }

    /** A text with formulas in braces; absent if one of them is. */
    private Value text(String written) {
        List<Value> inserts = PLACEHOLDER
                .matcher(written)
                .results()
                .map(found -> value(found.group(1)))
                .toList();
        if (inserts.isEmpty()) {
            return Value.constant(new Kind.Text(List.of(written)), written);
        }
        String[] between = PLACEHOLDER.split(written, -1);
        return new Value(Kind.TEXT, Value.anyPerLoad(inserts), run -> {
            StringBuilder text = new StringBuilder(between[0]);
            for (int i = 0; i < inserts.size(); i++) {
                Object insert = inserts.get(i).in(run);
                if (insert == null) {
                    return null;
                }
                text.append(Texts.of(insert)).append(between[i + 1]);
            }
            return text.toString();
        });
    }

    private Value name(Expr.Name name) {
        if (RULE.equals(name.qualifier())) {
            return formulaOfRules(name.name(), List.of());
        } else if (RESULT.equals(name.qualifier())) {
            return new Value(
                    Kind.Plain.NUMBER, false, run -> run.service(Checked.class).value(name.name()));
        }
        return path(name.path());
    }

    private Value path(String path) {
        int dot = path.lastIndexOf('.');
        if (dot >= 0) {
            return Paths.step(path(path.substring(0, dot)), path.substring(dot + 1), place);
        }
        if (path.equals(FORMAT_ONE)) {
            return Value.constant(Kind.Plain.TRUTH, vocabulary.formulas() == null);
        }
        return names.find(path)
                .or(() -> Optional.ofNullable(CONSTANTS.get(path)))
                .orElseThrow(
                        () -> new FormulaException(place, "unknown name " + path + Spelling.hint(path, names.all())));
    }

    private Value call(Expr.Name function, List<Value> arguments) {
        String name = function.name();
        if (RULE.equals(function.qualifier())) {
            return formulaOfRules(name, arguments);
        } else if (function.qualifier() != null) {
            Value owner = path(function.qualifier());
            if (owner.kind() instanceof Kind.Native part) {
                return Calls.member(owner, part.type(), name, arguments, place);
            }
            throw new FormulaException(place, function.path() + " cannot be called");
        } else if (Forms.NAMES.contains(name)) {
            return Forms.apply(name, arguments, place);
        } else if (vocabulary.calls().names().contains(name)) {
            return vocabulary.calls().function(name, arguments, place);
        } else if (vocabulary.defines().containsKey(name)) {
            throw new FormulaException(place, name + " is a define; call it on a line of its own");
        }
        return Forms.apply(Builtin.named(name).orElseThrow(() -> unknownFunction(name)), arguments, place);
    }

    private FormulaException unknownFunction(String name) {
        List<String> known = Stream.of(
                        Forms.NAMES,
                        vocabulary.calls().names(),
                        vocabulary.defines().keySet())
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        Stream.of(Builtin.values()).map(Builtin::written).forEach(known::add);
        return new FormulaException(place, "unknown function " + name + Spelling.hint(name, known));
    }

    private Value formulaOfRules(String name, List<Value> arguments) {
        vocabulary.requireFormula(name, place);
        arguments.stream()
                .filter(argument -> argument.kind() != Kind.Plain.TRUTH)
                .forEach(argument -> argument.expect(Kind.Plain.NUMBER, place));
        return Value.numeric(Kind.Plain.NUMBER, Value.anyPerLoad(arguments), run -> {
            double[] figures = arguments.stream()
                    .mapToDouble(argument -> argument.number(run))
                    .toArray();
            return DoubleStream.of(figures).allMatch(Double::isFinite)
                    ? run.service(NamedFormulas.class).value(name, figures).orElse(Values.ABSENT)
                    : Values.ABSENT;
        });
    }
}
