package org.jointcheck.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.fingerprint.Load;
import org.jointcheck.fingerprint.Value;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.ItemChange.FieldChange;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The input of one item in two revisions. */
final class InputPair {
    /** A force may shrink to this share of itself by rounding alone. */
    private static final double LEAST_SHARE = 0.98;

    private static final Set<Unit> OF_FORCES = Set.of(Unit.FORCE, Unit.MOMENT, Unit.LINE_LOAD);

    private record Version(ItemContent content, List<Assumption> assumptions) {
        /** The value at a path, or else what stands in for it; {@code known} is the other side's. */
        @Nullable
        Value valueLike(Value known) {
            Value own = content.design().get(known.path());
            String standIn = assumptions.stream()
                    .filter(assumption -> assumption.field().equals(known.path()))
                    .map(Assumption::value)
                    .findFirst()
                    .orElse(known.field().fallback());
            return own != null || standIn.isEmpty() ? own : Value.of(known.path(), known.field(), standIn);
        }
    }

    private final Version before;
    private final Version after;

    InputPair(Standing.Input before, Standing.Input after) {
        this.before = new Version(before.content().get(), before.assumptions());
        this.after = new Version(after.content().get(), after.assumptions());
    }

    List<FieldChange> fields() {
        Map<String, Value> all = new LinkedHashMap<>(after.content().design());
        before.content().design().forEach(all::putIfAbsent);
        return all.values().stream()
                .map(value -> new FieldChange(value.path(), before.valueLike(value), after.valueLike(value)))
                .filter(change -> change.before() == null
                        || change.after() == null
                        || !change.before().essence().equals(change.after().essence()))
                .toList();
    }

    /** The names of the loads that are gone. One that is only renamed, or only has other figures, is still there. */
    List<String> removedLoads() {
        List<Load> left = new ArrayList<>(before.content().loads());
        List<Load> arrived = new ArrayList<>(after.content().loads());
        List<Function<Load, String>> likenesses =
                List.of(load -> load.name() + load.essence(), Load::essence, Load::name);
        likenesses.forEach(likeness -> cancel(left, arrived, likeness));
        return left.stream().map(Load::name).toList();
    }

    /** Takes out of both lists each pair that is alike. */
    private static void cancel(List<Load> some, List<Load> others, Function<Load, String> likeness) {
        Map<String, Deque<Load>> partners =
                others.stream().collect(Collectors.groupingBy(likeness, Collectors.toCollection(ArrayDeque::new)));
        some.removeIf(load ->
                partners.getOrDefault(likeness.apply(load), new ArrayDeque<>()).poll() != null);
        others.clear();
        partners.values().forEach(others::addAll);
    }

    /** Each force whose largest size fell, as in {@code N1 212.1 → 180 kN}. */
    List<String> fallenForces() {
        Map<String, Value> now = largest(after);
        return largest(before).values().stream()
                .filter(old -> Tolerance.below(size(now.get(old.path())), LEAST_SHARE * size(old)))
                .map(old -> old.path() + " " + Numbers.brief(size(old)) + " → "
                        + old.field().unit().label(Numbers.brief(size(now.get(old.path())))))
                .toList();
    }

    private static Map<String, Value> largest(Version version) {
        return version.content().loads().stream()
                .flatMap(load -> load.values().stream())
                .filter(value -> OF_FORCES.contains(value.field().unit()))
                .collect(Collectors.toMap(
                        Value::path,
                        value -> value,
                        (one, other) -> size(one) < size(other) ? other : one,
                        TreeMap::new));
    }

    private static double size(@Nullable Value value) {
        return value == null ? 0 : Math.abs(value.number().orElse(0));
    }
}
