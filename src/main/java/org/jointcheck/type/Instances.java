package org.jointcheck.type;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Compiles the lines that give an item a fact: {@code fact} or {@code add} with its symbols, or {@code add} of a part. */
final class Instances {
    private static final Pattern HEAD = Pattern.compile("(.+?)(?: if (.+))?");

    private final Vocabulary vocabulary;
    private final Names names;

    Instances(Vocabulary vocabulary, Names names) {
        this.vocabulary = vocabulary;
        this.names = names;
    }

    Step compile(Block line) {
        Matcher head = HEAD.matcher(line.rest());
        if (!head.matches()) {
            throw line.fault("the name of the fact is missing");
        } else if (FactDeclaration.onlyDeclares(line)) {
            return run -> {};
        }
        Expressions formulas = new Expressions(vocabulary, names, line.place());
        Value condition = formulas.condition(head.group(2)).forAllLoads(line.place());
        String name = head.group(1);
        Value facts = name.matches("[A-Z]\\w*") ? instance(name, line) : ofParts(formulas.value(name), line);
        return run -> {
            if (condition.holds(run)) {
                facts.elements(run).forEach(fact -> run.add((Record) fact));
            }
        };
    }

    private Value ofParts(Value value, Block line) {
        Kind kind = value.kind() instanceof Kind.Listed list ? list.element() : value.kind();
        if (!(kind instanceof Kind.Native part)
                || !(part.type() == Record.class || vocabulary.facts().containsValue(part.type()))) {
            throw line.fault(kind.describe() + " is no fact of this type; is it missing in the line facts?");
        }
        return value;
    }

    private Value instance(String name, Block line) {
        Class<? extends Record> type = vocabulary.facts().get(name);
        if (type == null) {
            throw line.fault("unknown fact " + name
                    + Spelling.hint(name, vocabulary.facts().keySet()));
        }
        RecordComponent[] components = type.getRecordComponents();
        List<String> known = Stream.of(components).map(RecordComponent::getName).toList();
        Map<String, SymbolLine> symbols = new HashMap<>();
        for (Block child : line.children()) {
            SymbolLine symbol = SymbolLine.read(child);
            if (!known.contains(symbol.name())) {
                throw child.fault(name + " has no symbol " + symbol.name() + Spelling.hint(symbol.name(), known));
            }
            symbols.put(symbol.name(), symbol);
        }
        List<Value.Code> arguments = Stream.of(components)
                .map(component -> argument(component, symbols.get(component.getName()), line))
                .toList();
        Constructor<?> constructor = constructor(type, components);
        return new Value(new Kind.Native(type), false, run -> {
            @Nullable Object[] values = new Object[arguments.size()];
            Arrays.setAll(values, i -> arguments.get(i).in(run));
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw Natives.unwrapped(e);
            }
        });
    }

    /** A symbol that is left out is absent. */
    private Value.Code argument(RecordComponent component, @Nullable SymbolLine symbol, Block fact) {
        Block line = symbol == null ? fact : symbol.line();
        Value value = symbol == null || symbol.formula() == null
                ? Value.NONE
                : new Expressions(vocabulary, names, line.place()).value(symbol.formula());
        if (value.kind() == Kind.Plain.NOTHING && component.getType().isPrimitive()) {
            throw line.fault("the symbol " + component.getName() + " needs a value");
        } else if (component.getType() == Series.class && value.kind() instanceof Kind.Plain) {
            value.expect(
                    component.getAnnotation(Symbol.class).truth() ? Kind.Plain.TRUTH : Kind.Plain.NUMBER, line.place());
        }
        return Natives.toJava(value, component.getGenericType())
                .orElseThrow(() -> line.fault(component.getName()
                        + (value.perLoad()
                                ? " depends on the load; declare it per load"
                                : " is declared as "
                                        + Kind.of(component.getGenericType()).describe() + ", but this is "
                                        + value.kind().describe())));
    }

    private static Constructor<?> constructor(Class<?> type, RecordComponent[] components) {
        try {
            return type.getConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a fact is a public record", e);
        }
    }
}
