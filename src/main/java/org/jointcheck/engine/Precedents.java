package org.jointcheck.engine;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jointcheck.cache.Once;
import org.kie.api.definition.rule.Rule;

/**
 * What Drools has decided for the items of a family so far. Items whose facts {@linkplain Sight look the same} fire the
 * same rules in the same order, so a {@link Replay} can do without Drools. Safe to share.
 */
final class Precedents {
    /** Of facts and firings together. It bounds the memory, and lies below the count at which a session is cut short. */
    private static final int MOST_STEPS = 50_000;

    /** A run of a few items is over before notes on it pay. */
    private static final int UNNOTED_ITEMS = 3;

    private final Precedent start = new Precedent();
    private final Supplier<Optional<Sight>> sight;
    private final Map<String, Optional<Consequence>> consequences = new ConcurrentHashMap<>();
    private final AtomicInteger steps = new AtomicInteger();
    private final AtomicInteger items = new AtomicInteger();

    Precedents(Supplier<Optional<Sight>> sight) {
        this.sight = Once.of(sight);
    }

    Replay replay() {
        return new Replay(start);
    }

    /** For an item that Drools is about to decide. */
    Minutes minutes() {
        boolean isWorthNoting = steps.get() < MOST_STEPS && items.incrementAndGet() > UNNOTED_ITEMS;
        return new Minutes(this, isWorthNoting ? sight.get().orElse(null) : null, start);
    }

    /** Counts a step that is about to be noted; false if there is no room for it. */
    boolean admitsStep() {
        return steps.incrementAndGet() <= MOST_STEPS;
    }

    Optional<Consequence> consequenceOf(Rule rule) {
        return consequences.computeIfAbsent(rule.getName(), unused -> Consequence.of(rule));
    }
}
