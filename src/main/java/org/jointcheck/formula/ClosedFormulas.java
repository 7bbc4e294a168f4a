package org.jointcheck.formula;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.cache.Memo;
import org.jspecify.annotations.Nullable;

/** Works out a named formula outside any rule, if it needs nothing but its arguments. */
public final class ClosedFormulas {
    private static final Scope NO_SYMBOLS = new Scope() {
        @Override
        public Optional<Input> symbol(String name, @Nullable String qualifier, boolean strict, Place place) {
            return Optional.empty();
        }

        @Override
        public Optional<Input> lookup(String function, List<String> arguments, Place place) {
            return Optional.empty();
        }

        @Override
        public boolean hasQualifier(String qualifier) {
            return false;
        }

        @Override
        public String hint(String name, Collection<String> otherNames) {
            return "";
        }
    };

    private static final int MOST_REMEMBERED = 2000;

    private record Call(String name, List<Double> arguments) {}

    private final Map<String, Definition> formulas;
    private final Memo<Call, OptionalDouble> values = new Memo<>(MOST_REMEMBERED);

    public ClosedFormulas(Map<String, Definition> formulas) {
        this.formulas = Map.copyOf(formulas);
    }

    public Set<String> names() {
        return formulas.keySet();
    }

    /** Empty if there is no such formula, or it needs a fact. */
    public OptionalDouble value(String name, double... arguments) {
        List<Double> boxed = arguments.length == 0
                ? List.of()
                : Arrays.stream(arguments).boxed().toList();
        return values.get(new Call(name, boxed), unused -> workOut(name, arguments));
    }

    private OptionalDouble workOut(String name, double... arguments) {
        String call = arguments.length == 0
                ? name
                : Arrays.stream(arguments)
                        .mapToObj(argument -> BigDecimal.valueOf(argument).toPlainString())
                        .collect(Collectors.joining(", ", name + "(", ")"));
        try {
            SheetBuilder builder = new SheetBuilder(NO_SYMBOLS, formulas);
            Term term = builder.term(call, new Place(name, 0));
            double value = term.valueIn(builder.build().frame((input, load) -> Values.ABSENT, 0));
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (FormulaException notClosed) {
            return OptionalDouble.empty();
        }
    }
}
