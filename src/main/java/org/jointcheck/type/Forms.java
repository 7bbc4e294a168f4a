package org.jointcheck.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Builtin;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Values;

/** The functions of a type file that take values of any kind, or look at all load cases. */
final class Forms {
    static final Set<String> NAMES = Set.of(
            "if", "first", "given", "written", "assume", "list", "size", "at", "any", "all", "highest", "lowest");

    private final String name;
    private final List<Value> arguments;
    private final boolean perLoad;
    private final Place place;

    private Forms(String name, List<Value> arguments, Place place) {
        this.name = name;
        this.arguments = arguments;
        this.perLoad = Value.anyPerLoad(arguments);
        this.place = place;
    }

    static Value apply(String name, List<Value> arguments, Place place) {
        Forms form = new Forms(name, arguments, place);
        return switch (name) {
            case "if" -> form.choice();
            case "first" -> form.first();
            case "given" -> form.given();
            case "written" -> form.written();
            case "assume" -> form.assume();
            case "list" -> form.list();
            case "size" -> form.size();
            case "at" -> form.at();
            case "any" -> form.overLoads(Kind.Plain.TRUTH, Builtin.GREATEST, 0);
            case "all" -> form.overLoads(Kind.Plain.TRUTH, Builtin.LEAST, 1);
            case "highest" -> form.overLoads(Kind.Plain.NUMBER, Builtin.GREATEST, Values.ABSENT);
            default -> form.overLoads(Kind.Plain.NUMBER, Builtin.LEAST, Values.ABSENT);
        };
    }

    /** A function of numbers. {@code min}, {@code max} and their like also take lists. */
    static Value apply(Builtin function, List<Value> arguments, Place place) {
        boolean perLoad = Value.anyPerLoad(arguments);
        if (function.accepts(1) && arguments.size() == 1) {
            Value only = arguments.get(0).expect(Kind.Plain.NUMBER, place);
            return Value.numeric(Kind.Plain.NUMBER, perLoad, run -> function.apply(only.number(run)));
        }
        boolean spreads = arguments.stream().anyMatch(argument -> argument.kind() instanceof Kind.Listed);
        if (function.accepts(1) || !(spreads || function.accepts(arguments.size()))) {
            throw new FormulaException(
                    place, function.written() + " does not take " + arguments.size() + " argument(s)");
        }
        arguments.forEach(argument -> argument.expect(
                argument.kind() instanceof Kind.Listed ? new Kind.Listed(Kind.Plain.NUMBER) : Kind.Plain.NUMBER,
                place));
        return Value.numeric(
                Kind.Plain.NUMBER,
                perLoad,
                spreads ? run -> combineSpread(function, arguments, run) : run -> combine(function, arguments, run));
    }

    private static double combine(Builtin function, List<Value> numbers, Run run) {
        double result = numbers.get(0).number(run);
        for (int i = 1; i < numbers.size(); i++) {
            result = function.combine(result, numbers.get(i).number(run));
        }
        return result;
    }

    private static double combineSpread(Builtin function, List<Value> arguments, Run run) {
        return arguments.stream()
                .flatMapToDouble(argument -> argument.kind() instanceof Kind.Listed
                        ? argument.elements(run).stream().mapToDouble(Double.class::cast)
                        : DoubleStream.of(argument.number(run)))
                .reduce(function::combine)
                .orElse(Values.ABSENT);
    }

    /** As in a rule, it is absent where a condition is. */
    private Value choice() {
        require(arguments.size() >= 3 && arguments.size() % 2 == 1);
        int last = arguments.size() - 1;
        List<Value> branches = new ArrayList<>(List.of(arguments.get(last)));
        for (int i = 0; i < last; i += 2) {
            arguments.get(i).expect(Kind.Plain.TRUTH, place);
            branches.add(arguments.get(i + 1));
        }
        Function<Run, Value> chosen = run -> {
            for (int i = 0; i < last; i += 2) {
                double truth = arguments.get(i).number(run);
                if (truth != 0) {
                    return Values.isAbsent(truth) ? Value.NONE : arguments.get(i + 1);
                }
            }
            return arguments.get(last);
        };
        Value.Origin origin = branches.stream().anyMatch(branch -> branch.origin() == null)
                ? null
                : new Value.Origin(
                        run -> chosen.apply(run).field(place).path().apply(run),
                        run -> chosen.apply(run).field(place).written().test(run));
        return new Value(common(branches), perLoad, run -> chosen.apply(run).in(run), origin);
    }

    private Value first() {
        return new Value(common(arguments), perLoad, run -> {
            for (Value argument : arguments) {
                Object value = argument.in(run);
                if (value != null) {
                    return value;
                }
            }
            return null;
        });
    }

    /** Whether any of them is there. */
    private Value given() {
        return anyOf(arguments.stream()
                .<Predicate<Run>>map(argument -> run -> argument.in(run) != null)
                .toList());
    }

    /** Whether the input has any of these fields; a default does not count. */
    private Value written() {
        return anyOf(arguments.stream()
                .map(argument -> argument.field(place).written())
                .toList());
    }

    private Value anyOf(List<Predicate<Run>> tests) {
        return new Value(Kind.Plain.TRUTH, perLoad, run -> {
            for (Predicate<Run> test : tests) {
                if (test.test(run)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** A field, or else a value that is listed under the item's assumptions. */
    private Value assume() {
        require(arguments.size() == 2);
        Value field = arguments.get(0).forAllLoads(place);
        Value fallback = arguments.get(1).forAllLoads(place);
        Value.Origin origin = field.field(place);
        Value.Code code = run -> {
            Object given = field.in(run);
            Object assumed = given == null ? fallback.in(run) : null;
            if (assumed != null) {
                run.remarks().assume(origin.path().apply(run), Texts.of(assumed));
            } else if (fallback.code() instanceof Value.Constant usual
                    && usual.value().equals(given)) {
                run.remarks().givenAsDefault(origin.path().apply(run));
            }
            return given == null ? assumed : given;
        };
        return new Value(common(arguments), false, code, origin);
    }

    /** Lists among them are spread, and absent values drop out. */
    private Value list() {
        List<Value> elements = arguments.stream()
                .map(each ->
                        each.kind() instanceof Kind.Listed list ? new Value(list.element(), false, each.code()) : each)
                .toList();
        return new Value(
                new Kind.Listed(common(elements)),
                perLoad,
                run -> arguments.stream()
                        .flatMap(argument -> argument.elements(run).stream())
                        .toList());
    }

    private Value size() {
        require(arguments.size() == 1);
        return Value.numeric(
                Kind.Plain.NUMBER,
                perLoad,
                run -> arguments.get(0).elements(run).size());
    }

    /** An element of a list, by its number from 1. */
    private Value at() {
        require(arguments.size() == 2 && arguments.get(0).kind() instanceof Kind.Listed);
        Value number = arguments.get(1).expect(Kind.Plain.NUMBER, place);
        return new Value(((Kind.Listed) arguments.get(0).kind()).element(), perLoad, run -> {
            List<Object> elements = arguments.get(0).elements(run);
            double index = number.number(run) - 1;
            return index >= 0 && index < elements.size() ? elements.get((int) index) : null;
        });
    }

    private Value overLoads(Kind kind, Builtin pick, double withoutLoads) {
        require(arguments.size() == 1);
        Value each = arguments.get(0).expect(kind, place);
        return Value.numeric(kind, false, run -> {
            Series series = each.series(run);
            return IntStream.range(0, series.loadCount())
                    .mapToDouble(series::at)
                    .reduce(withoutLoads, pick::combine);
        });
    }

    private Kind common(List<Value> values) {
        Kind kind = Kind.Plain.NOTHING;
        for (Value value : values) {
            kind = Kind.common(kind, value.expect(kind, place).kind()).orElseThrow();
        }
        if (kind instanceof Kind.Bundle) {
            throw new FormulaException(
                    place, name + " cannot choose between the results of defines; choose between their figures");
        }
        return kind;
    }

    private void require(boolean fits) {
        if (!fits) {
            throw new FormulaException(place, name + " does not take these arguments");
        }
    }
}
