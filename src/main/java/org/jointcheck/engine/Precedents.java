package org.jointcheck.engine;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jointcheck.cache.Once;
import org.jspecify.annotations.Nullable;

/**
 * What Drools has decided for the items of a family so far. Items whose facts {@linkplain Sight look the same} fire the
 * same rules in the same order, so a {@link Replay} can do without Drools. Safe to share.
 */
final class Precedents {
    /** Of facts and firings together. It bounds the memory, and lies below the count at which a session is cut short. */
    private static final int MOST_STEPS = 50_000;

    /** A run of a few items is over before notes on it pay, unless they are kept for the next. */
    private static final int UNNOTED_ITEMS = 3;

    private final Supplier<Optional<Sight>> sight;
    private final @Nullable PrecedentFile file;
    private final Precedent start;
    private final AtomicInteger steps;
    private final AtomicInteger stepsInFile;
    private final AtomicInteger items = new AtomicInteger();

    /** Without a file, they last for one run. */
    Precedents(Supplier<Optional<Sight>> sight, @Nullable PrecedentFile file) {
        PrecedentFile.Content kept = file == null ? null : file.read().orElse(null);
        this.sight = Once.of(sight);
        this.file = file;
        this.start = kept == null ? new Precedent() : kept.start();
        this.steps = new AtomicInteger(kept == null ? 0 : kept.steps());
        this.stepsInFile = new AtomicInteger(steps.get());
    }

    boolean isEmpty() {
        return steps.get() == 0;
    }

    Replay replay() {
        return new Replay(start);
    }

    /** For an item that Drools is about to decide. */
    Minutes minutes(RuleSet rules) {
        boolean isWorthNoting = steps.get() < MOST_STEPS && (file != null || items.incrementAndGet() > UNNOTED_ITEMS);
        return new Minutes(rules, this, isWorthNoting ? sight.get().orElse(null) : null, start);
    }

    /** Counts a step that is about to be noted; false if there is no room for it. */
    boolean admitsStep() {
        return steps.incrementAndGet() <= MOST_STEPS;
    }

    /** Leaves them for the next run, if there is a file and they have grown. */
    void keep() {
        int now = steps.get();
        if (file != null && stepsInFile.getAndSet(now) != now) {
            file.write(new PrecedentFile.Content(start, now));
        }
    }
}
