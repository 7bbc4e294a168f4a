package org.jointcheck.type;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Binds calls to the methods of parts and algorithms. A call with an absent argument is left out and is absent itself,
 * unless the method takes null there.
 */
final class Calls {
    /** A method is handed these without the type file naming them. */
    private static final Set<Class<?>> SERVICES =
            Set.of(Remarks.class, Catalogue.class, NamedFormulas.class, Easel.class, Checked.class);

    private record Argument(Value.Code code, boolean mayBeAbsent, boolean perLoad) {}

    private final Map<String, List<Method>> functions;

    Calls(Library library) {
        this.functions = Stream.concat(Stream.of(Texts.class, Drawing.class), library.functions().stream())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && Modifier.isStatic(method.getModifiers()))
                .collect(Collectors.groupingBy(Method::getName));
    }

    Set<String> names() {
        return functions.keySet();
    }

    Value function(String name, List<Value> arguments, Place place) {
        return bind(Objects.requireNonNull(functions.get(name)), Value.constant(Kind.TEXT, name), arguments, place);
    }

    /** A figure of a part, or one of its methods. */
    static Value member(Value owner, Class<?> type, String name, List<Value> arguments, Place place) {
        List<Method> offered = Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class
                        && Modifier.isPublic(method.getDeclaringClass().getModifiers())
                        && !Modifier.isStatic(method.getModifiers()))
                .toList();
        List<Method> named =
                offered.stream().filter(method -> method.getName().equals(name)).toList();
        if (named.isEmpty()) {
            List<String> known = offered.stream().map(Method::getName).toList();
            throw new FormulaException(
                    place, "a " + type.getSimpleName() + " has no " + name + Spelling.hint(name, known));
        }
        return bind(named, owner, arguments, place);
    }

    private static Value bind(List<Method> methods, Value owner, List<Value> given, Place place) {
        for (Method method : methods) {
            Optional<List<Argument>> arguments = arguments(method, given);
            if (arguments.isPresent()) {
                Kind kind = Kind.of(method.getGenericReturnType());
                boolean perLoad = owner.perLoad() || arguments.get().stream().anyMatch(Argument::perLoad);
                return new Value(kind, perLoad, run -> invoke(method, owner.in(run), arguments.get(), run));
            }
        }
        throw new FormulaException(
                place,
                methods.get(0).getName() + " takes " + wanted(methods.get(0)) + ", not "
                        + given.stream().map(value -> value.kind().describe()).collect(Collectors.joining(", ")));
    }

    private static String wanted(Method method) {
        return Stream.of(method.getParameters())
                .filter(parameter -> !SERVICES.contains(parameter.getType()))
                .map(Parameter::getName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static Optional<List<Argument>> arguments(Method method, List<Value> given) {
        List<Argument> arguments = new ArrayList<>();
        Deque<Value> left = new ArrayDeque<>(given);
        for (Parameter parameter : method.getParameters()) {
            Class<?> type = parameter.getType();
            Optional<Value.Code> code;
            boolean perLoad = false;
            if (SERVICES.contains(type)) {
                code = Optional.of(run -> run.service(type));
            } else if (parameter.isVarArgs()) {
                code = rest(List.copyOf(left), type.getComponentType());
                left.clear();
            } else if (left.isEmpty()) {
                return Optional.empty();
            } else {
                Value next = left.pop();
                perLoad = next.perLoad() && type != Series.class && type != FieldName.class;
                code = Natives.toJava(perLoad ? next.inPresentLoad() : next, parameter.getParameterizedType());
            }
            if (code.isEmpty()) {
                return Optional.empty();
            }
            arguments.add(new Argument(
                    code.get(), parameter.getAnnotatedType().isAnnotationPresent(Nullable.class), perLoad));
        }
        return left.isEmpty() ? Optional.of(arguments) : Optional.empty();
    }

    /** The last arguments as one array: lists are spread, and absent values drop out. */
    private static Optional<Value.Code> rest(List<Value> values, Class<?> element) {
        Kind one = Kind.of(element);
        for (Value value : values) {
            Kind kind = value.kind() instanceof Kind.Listed list ? list.element() : value.kind();
            if (value.perLoad() || Kind.common(kind, one).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(run -> values.stream()
                .flatMap(value -> value.elements(run).stream())
                .toArray(length -> (Object[]) Array.newInstance(element, length)));
    }

    private static @Nullable Object invoke(Method method, @Nullable Object owner, List<Argument> arguments, Run run) {
        if (owner == null) {
            return null;
        }
        @Nullable Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).code().in(run);
            if (values[i] == null && !arguments.get(i).mayBeAbsent()) {
                return null;
            }
        }
        try {
            return Natives.fromJava(method.invoke(owner, values));
        } catch (ReflectiveOperationException e) {
            throw Natives.unwrapped(e);
        }
    }
}
