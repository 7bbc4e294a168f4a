package org.jointcheck.type;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.formula.Expr;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Block;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Spelling;

/** Compiles the lines of a type or a sketch, which are carried out from top to bottom. */
final class Statements {
    private static final List<String> WORDS = List.of(
            "if", "else", "for", "invalid", "refuse", "require", "assume", "ignore", "stop", "done", "fact", "add");

    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)\\s*=(?!=)(.+)");
    private static final Pattern LOOP = Pattern.compile("(\\w+) in (.+)");
    private static final Pattern CALL = Pattern.compile("[\\w.]+\\(.*\\)");

    private final Vocabulary vocabulary;
    private final Names names;
    /** The defines that these lines stand in. */
    private final List<String> callers;

    Statements(Vocabulary vocabulary, Names names, List<String> callers) {
        this.vocabulary = vocabulary;
        this.names = names;
        this.callers = callers;
    }

    Step compile(List<Block> lines) {
        List<Step> steps = new ArrayList<>();
        for (Deque<Block> left = new ArrayDeque<>(lines); !left.isEmpty(); ) {
            Block line = left.pop();
            steps.add(statement(line, left).at(line.place()));
        }
        return Step.inTurn(steps);
    }

    private Step statement(Block line, Deque<Block> following) {
        Matcher assignment = ASSIGNMENT.matcher(line.text());
        boolean opens =
                !assignment.matches() && Set.of("if", "for", "fact", "add").contains(line.word());
        if (!opens && !line.children().isEmpty() && !line.word().equals("else")) {
            throw line.children().get(0).fault("this line is indented, but the one above opens no block");
        } else if (assignment.matches()) {
            return evaluation(assignment.group(1), assignment.group(2), line);
        }
        return switch (line.word()) {
            case "if" -> choice(line, line.rest(), following);
            case "else" -> throw line.fault("there is no if before this else");
            case "for" -> loop(line);
            case "invalid", "refuse", "require", "assume", "ignore" -> Objections.compile(line, formulas(line));
            case "stop" -> run -> run.remarks().stopIfInvalid();
            case "done" -> Run::finish;
            case "fact", "add" -> new Instances(vocabulary, names).compile(line);
            default -> {
                if (!CALL.matcher(line.text()).matches()) {
                    throw line.fault("unknown word " + line.word() + Spelling.hint(line.word(), WORDS));
                }
                yield evaluation("", line.text(), line);
            }
        };
    }

    private Expressions formulas(Block line) {
        return new Expressions(vocabulary, names, line.place());
    }

    /** With an empty name, it is worked out for its effect. */
    private Step evaluation(String name, String text, Block line) {
        Expressions formulas = formulas(line);
        Expr formula = formulas.parse(text);
        if (formula instanceof Expr.Call call
                && vocabulary.defines().containsKey(call.function().path())) {
            return use(name, call.function().path(), formulas.values(call.arguments()), line.place());
        }
        Value value = formulas.value(formula);
        return name.isEmpty() ? value.forAllLoads(line.place())::in : names.assign(name, value, line.place());
    }

    /** A define is compiled anew for each use, so that its parameters can be groups of any fields. */
    private Step use(String result, String name, List<Value> arguments, Place place) {
        if (callers.contains(name)) {
            throw new RuleException(place, name + " uses itself");
        }
        Block define = Objects.requireNonNull(vocabulary.defines().get(name));
        Signature signature = Signature.of(define);
        signature.requireArguments(arguments.size(), place);
        Names inside = names.apart();
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            steps.add(inside.assign(signature.parameters().get(i), arguments.get(i), place));
        }
        List<String> deeper = Stream.concat(callers.stream(), Stream.of(name)).toList();
        steps.add(new Statements(vocabulary, inside, deeper).compile(define.children()));
        if (!result.isEmpty()) {
            int used = names.newSlot();
            steps.add(run -> run.set(used, true));
            names.assign(result, new Value(new Kind.Bundle(inside), false, run -> run.get(used)), place);
        }
        return Step.inTurn(steps);
    }

    private Step choice(Block line, String condition, Deque<Block> following) {
        Value test = formulas(line).condition(condition).forAllLoads(line.place());
        Step then = compile(line.children());
        Step otherwise = !following.isEmpty() && following.peek().word().equals("else")
                ? alternative(following.pop(), following)
                : run -> {};
        return run -> (test.holds(run) ? then : otherwise).carryOut(run);
    }

    private Step alternative(Block line, Deque<Block> following) {
        if (line.rest().startsWith("if ")) {
            return choice(line, line.rest().substring("if ".length()), following)
                    .at(line.place());
        } else if (!line.rest().isEmpty()) {
            throw line.fault("expected else, or else if");
        }
        return compile(line.children());
    }

    /** Over a list, or over the values that are written out; those that are absent are left out. */
    private Step loop(Block line) {
        Matcher head = LOOP.matcher(line.rest());
        if (!head.matches()) {
            throw line.fault("expected for name in a, b");
        }
        List<Step> steps = new ArrayList<>();
        for (Value source : formulas(line).values(Expr.parseAll(head.group(2), line.place()))) {
            int slot = names.newSlot();
            source.forAllLoads(line.place());
            names.alias(
                    head.group(1),
                    source.kind() instanceof Kind.Listed list
                            ? new Value(list.element(), false, run -> run.get(slot))
                            : new Value(source.kind(), false, run -> run.get(slot), source.origin()));
            Step body = compile(line.children());
            steps.add(run -> source.elements(run).forEach(element -> {
                run.set(slot, element);
                body.carryOut(run);
            }));
        }
        return Step.inTurn(steps);
    }
}
