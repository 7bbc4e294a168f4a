package org.jointcheck.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NoLoads;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/** The load combinations of one item, named, and turned into a {@link Series} for each force. */
public final class LoadCases<L extends LoadInput> {
    private final List<L> loads;
    private final List<String> names = new ArrayList<>();

    public LoadCases(@Nullable List<L> given, Remarks remarks) {
        this.loads = given == null ? List.of() : given;
        Set<String> seen = new HashSet<>();
        for (L load : loads) {
            String written = load.name();
            String name = written == null || written.isEmpty() ? "LC" + (names.size() + 1) : written;
            if (!seen.add(name)) {
                remarks.invalid(field(names.size(), "name"), "the load case " + name + " stands twice");
            }
            names.add(name);
        }
    }

    /** The path of a field of the load at an index from 0. */
    public static String field(int index, String name) {
        return "loads." + (index + 1) + "." + name;
    }

    public List<L> all() {
        return loads;
    }

    /** A force, which is 0 where it is not given. */
    public Series force(Function<L, @Nullable Double> field) {
        return series(field, 0);
    }

    /** A value that stays absent where it is not given. */
    public Series optional(Function<L, @Nullable Double> field) {
        return series(field, Values.ABSENT);
    }

    /** True or false; false in the idle case. */
    public Series truth(Predicate<L> test) {
        return series(load -> Values.of(test.test(load)), 0);
    }

    private Series series(Function<L, @Nullable Double> field, double absent) {
        return Series.of(loads.size(), index -> {
            Double value = index < loads.size() ? field.apply(loads.get(index)) : null;
            return value == null ? absent : value;
        });
    }

    /** The item's facts, with {@link NoLoads} among them if it has none. */
    public Facts with(List<? extends Record> facts) {
        return with(facts, load -> true);
    }

    /** The same where a load may have no force: if none {@code acts}, they count as missing. */
    public Facts with(List<? extends Record> facts, Predicate<L> acts) {
        List<Record> all = new ArrayList<>(facts);
        if (loads.stream().noneMatch(acts)) {
            all.add(new NoLoads());
        }
        return new Facts(all, names);
    }
}
