package org.jointcheck.input.like;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointcheck.input.InputItem;
import org.jspecify.annotations.Nullable;

/** Works out something for each item from the same of its model. It uses no recursion: each row may be like the one above. */
final class Lineage<T> {
    @FunctionalInterface
    interface Step<T> {
        /** {@code ofModel} is null where the item names no model, an unknown one, or closes a circle. */
        T apply(InputItem item, @Nullable T ofModel);
    }

    private final Map<String, InputItem> models;
    private final Step<T> step;
    private final IdentityHashMap<InputItem, T> known = new IdentityHashMap<>();

    Lineage(Map<String, InputItem> models, Step<T> step) {
        this.models = models;
        this.step = step;
    }

    T of(InputItem item) {
        Deque<InputItem> waiting = new ArrayDeque<>();
        Set<InputItem> met = Collections.newSetFromMap(new IdentityHashMap<>(2));
        for (InputItem next = item; next != null && !known.containsKey(next) && met.add(next); next = modelOf(next)) {
            waiting.push(next);
        }
        waiting.forEach(next -> known.put(next, step.apply(next, known.get(modelOf(next)))));
        return Objects.requireNonNull(known.get(item));
    }

    private @Nullable InputItem modelOf(InputItem item) {
        return item.like().map(id -> models.get(id.text())).orElse(null);
    }
}
