package org.jointcheck.engine;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@code then} of a rule as Drools has compiled it: a static method that takes Drools' context, each binding with
 * its handle, and then {@code calc}.
 *
 * @param parameters the bindings
 */
record Consequence(Method method, List<String> parameters) {
    /** Empty if the class has no such method. */
    static Optional<Consequence> in(Class<?> owner, List<String> parameters) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals("defaultConsequence") && takesOnly(parameters, method)) {
                return Optional.of(new Consequence(method, parameters));
            }
        }
        return Optional.empty();
    }

    private static boolean takesOnly(List<String> parameters, Method method) {
        Class<?>[] types = method.getParameterTypes();
        int rest = types.length - 1 - 2 * parameters.size();
        return rest == 0 || (rest == 1 && types[types.length - 1] == Calc.class);
    }

    /** It gets no context and no handles: {@link Sight} has made sure that it uses none. */
    void run(@Nullable Object[] values, Calc calc) throws ReflectiveOperationException {
        @Nullable Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < values.length; i++) {
            arguments[1 + 2 * i] = values[i];
        }
        if (arguments.length > 1 + 2 * values.length) {
            arguments[arguments.length - 1] = calc;
        }
        method.invoke(null, arguments);
    }
}
