package org.jointcheck.type;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Values;
import org.jspecify.annotations.Nullable;

/**
 * A compiled formula. It gives a {@code Double}, {@code Boolean}, {@code String}, list, group or part, and null where it
 * is absent.
 *
 * @param origin null unless it is a field of the input
 */
record Value(
        Kind kind, boolean perLoad, Code code, @Nullable Origin origin) {
    static final Value NONE = new Value(Kind.Plain.NOTHING, false, run -> null);

    @FunctionalInterface
    interface Code {
        @Nullable
        Object in(Run run);
    }

    record Constant(Object value) implements Code {
        @Override
        public Object in(Run run) {
            return value;
        }
    }

    /** The fields of the present load case. */
    record Load() implements Code {
        @Override
        public @Nullable Object in(Run run) {
            return run.loadFields();
        }
    }

    /** The path of a field, and whether the input has it. */
    record Origin(Function<Run, String> path, Predicate<Run> written) {}

    Value(Kind kind, boolean perLoad, Code code) {
        this(kind, perLoad, code, null);
    }

    static Value constant(Kind kind, Object value) {
        return new Value(kind, false, new Constant(value));
    }

    /** A number, or true or false, from the double that formulas work with. */
    static Value numeric(Kind kind, boolean perLoad, ToDoubleFunction<Run> figure) {
        boolean truth = kind == Kind.Plain.TRUTH;
        return new Value(kind, perLoad, run -> {
            double value = figure.applyAsDouble(run);
            return Values.isAbsent(value) ? null : truth ? (Object) (value != 0) : (Object) value;
        });
    }

    static boolean anyPerLoad(List<Value> values) {
        return values.stream().anyMatch(Value::perLoad);
    }

    @Nullable
    Object in(Run run) {
        return code.in(run);
    }

    /** The same for a group of which only one field is read. */
    @Nullable
    Object holding(String field, Run run) {
        return code instanceof Load ? run.loadFields(field) : code.in(run);
    }

    /** As formulas see it: 1 or 0 for true or false, NaN if it is absent. */
    double number(Run run) {
        Object value = code.in(run);
        return value instanceof Double number
                ? number
                : value instanceof Boolean truth ? Values.of(truth) : Values.ABSENT;
    }

    /** False if it is absent. */
    boolean holds(Run run) {
        return Boolean.TRUE.equals(code.in(run));
    }

    /** The elements of a list; any other value is its own only element. */
    List<Object> elements(Run run) {
        Object value = code.in(run);
        return value instanceof List<?> list
                ? list.stream().map(Natives::fromJava).filter(Objects::nonNull).toList()
                : value == null ? List.of() : List.of(value);
    }

    Series series(Run run) {
        return run.series(this::number);
    }

    Value expect(Kind wanted, Place place) {
        if (Kind.common(kind, wanted).isEmpty()) {
            throw new FormulaException(place, "expected " + wanted.describe() + ", not " + kind.describe());
        }
        return this;
    }

    /** For a caller that is itself worked out load by load. */
    Value inPresentLoad() {
        return new Value(kind, false, code, origin);
    }

    Value forAllLoads(Place place) {
        if (perLoad) {
            throw new FormulaException(
                    place, "this needs one value for all load cases; use any, all, highest or lowest");
        }
        return this;
    }

    Origin field(Place place) {
        if (origin == null) {
            throw new FormulaException(place, "expected a field of the input");
        }
        return origin;
    }
}
