package org.jointcheck.engine;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.GivenFigure;
import org.jointcheck.fact.NoLoads;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jspecify.annotations.Nullable;

/** A record that rules can match, seen through its annotations. */
public record FactType(Class<? extends Record> type, List<Component> components) {
    /** The facts that the engine itself knows, in every family. */
    public static final List<Class<? extends Record>> GENERAL = List.of(
            Annex.class,
            Comparison.class,
            Zone.class,
            Classified.class,
            Method.class,
            Outcome.class,
            NoLoads.class,
            GivenFigure.class);

    /** A component of a fact. */
    public record Component(String name, Symbol symbol, Field field) {
        /** Whether formulas can use it; the others can only be matched. */
        public boolean isSymbol() {
            return isTruth()
                    || isPerLoad()
                    || List.of(double.class, Double.class).contains(field.getType());
        }

        public boolean isTruth() {
            return symbol.truth() || List.of(boolean.class, Boolean.class).contains(field.getType());
        }

        public boolean isPerLoad() {
            return field.getType() == Series.class;
        }

        @Nullable
        Object of(Object fact) {
            try {
                return field.get(fact);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a fact must be a public record", e);
            }
        }
    }

    /** The general facts and a family's own, by name. */
    public static Map<String, FactType> with(List<Class<? extends Record>> own) {
        Map<String, FactType> types = new TreeMap<>();
        Stream.concat(GENERAL.stream(), own.stream()).map(FactType::of).forEach(type -> types.put(type.name(), type));
        return types;
    }

    public static FactType of(Class<? extends Record> type) {
        return new FactType(
                type,
                Arrays.stream(type.getRecordComponents())
                        .map(FactType::described)
                        .toList());
    }

    private static Component described(RecordComponent component) {
        Symbol symbol =
                Objects.requireNonNull(component.getAnnotation(Symbol.class), () -> component + " lacks @Symbol");
        if (DroolsCompiler.hides(component.getName())) {
            throw new IllegalStateException(component + " needs another name: no constraint on it would ever match");
        }
        try {
            // Reading a field is much faster than calling its accessor by reflection.
            Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
            field.setAccessible(true);
            return new Component(component.getName(), symbol, field);
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("every record component has its field", e);
        }
    }

    public String name() {
        return type.getSimpleName();
    }

    public String meaning() {
        return Objects.requireNonNull(type.getAnnotation(Fact.class), () -> type + " lacks @Fact")
                .value();
    }

    /** Whether a rule could reach a method by one of these names that is no plain accessor, and may read anything. */
    boolean computesAnyOf(Set<String> names) {
        Set<String> spellings = names.stream()
                .flatMap(name -> Stream.of(name, "get" + name, "is" + name))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return Arrays.stream(type.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .map(java.lang.reflect.Method::getName)
                .filter(method -> components.stream().map(Component::name).noneMatch(method::equals))
                .anyMatch(method -> spellings.contains(method.toLowerCase(Locale.ROOT)));
    }

    Optional<Component> symbol(String name) {
        return component(name).filter(Component::isSymbol);
    }

    Optional<Component> component(String name) {
        for (Component component : components) {
            if (component.name().equals(name)) {
                return Optional.of(component);
            }
        }
        return Optional.empty();
    }
}
