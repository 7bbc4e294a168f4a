package org.jointcheck.engine;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;

/**
 * The {@code then} of a rule as Drools has compiled it: a static method that takes Drools' context, each binding with
 * its handle, and then {@code calc}.
 *
 * @param parameters the bindings
 */
record Consequence(Method method, List<String> parameters) {
    private static final String INVOKER = "DefaultConsequenceInvoker";

    /** Empty if it has another form, as in the dialect MVEL. */
    static Optional<Consequence> of(Rule rule) {
        RuleImpl compiled = (RuleImpl) rule;
        Class<?> invoker = compiled.getConsequence().getClass();
        List<String> parameters =
                List.of(compiled.getRequiredDeclarationsForConsequence(RuleImpl.DEFAULT_CONSEQUENCE_NAME));
        try {
            Class<?> owner = Class.forName(invoker.getName().replace(INVOKER, ""), true, invoker.getClassLoader());
            return Arrays.stream(owner.getDeclaredMethods())
                    .filter(method -> method.getName().equals("defaultConsequence") && takesOnly(parameters, method))
                    .findFirst()
                    .map(method -> new Consequence(method, parameters));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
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
