package org.jointcheck.type;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jspecify.annotations.Nullable;

/** The names that the lines of a type, or of one use of a {@code define}, have set so far. */
final class Names {
    private record Entry(Value value, int slot) {}

    private static final int NO_SLOT = -1;

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final @Nullable Names outer;
    private int slots;

    /** {@code outer} holds the fields of the item, which every line can read. */
    Names(@Nullable Names outer) {
        this.outer = outer;
    }

    /** For another list of lines, which sees only the fields. */
    Names apart() {
        return new Names(outer == null ? this : outer);
    }

    Optional<Value> own(String name) {
        return Optional.ofNullable(entries.get(name)).map(Entry::value);
    }

    Optional<Value> find(String name) {
        return own(name).or(() -> outer == null ? Optional.empty() : outer.find(name));
    }

    Set<String> ownNames() {
        return entries.keySet();
    }

    List<String> all() {
        return Stream.concat(entries.keySet().stream(), outer == null ? Stream.empty() : outer.all().stream())
                .toList();
    }

    int newSlot() {
        return outer == null ? slots++ : outer.newSlot();
    }

    int slotCount() {
        return outer == null ? slots : outer.slotCount();
    }

    /** Gives a name to a formula that is worked out wherever it is used. */
    void alias(String name, Value value) {
        entries.put(name, new Entry(value, NO_SLOT));
    }

    /** Gives a name to a value, which the returned step works out. A name can be set again, to the same kind. */
    Step assign(String name, Value value, Place place) {
        Entry earlier = entries.get(name);
        boolean isAlias = value.perLoad() || value.kind() instanceof Kind.Bundle;
        if (earlier != null && (isAlias || earlier.slot() == NO_SLOT)) {
            throw new FormulaException(place, name + " is set already; choose another name");
        } else if (isAlias) {
            alias(name, value);
            return run -> {};
        }
        int slot = earlier == null ? newSlot() : earlier.slot();
        Kind kind = earlier == null
                ? value.kind()
                : Kind.common(
                                earlier.value().kind(),
                                value.expect(earlier.value().kind(), place).kind())
                        .orElseThrow();
        entries.put(
                name,
                new Entry(new Value(kind, false, run -> run.get(slot), earlier == null ? value.origin() : null), slot));
        return run -> run.set(slot, value.in(run));
    }
}
