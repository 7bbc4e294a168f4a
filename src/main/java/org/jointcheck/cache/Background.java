package org.jointcheck.cache;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** The threads on which work runs beside the caller's. */
public final class Background {
    /** Daemons, since a rule that loops cannot be stopped and must not keep the program from ending. */
    public static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "jointcheck-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    /** For work that is only a head start: if it fails, it fails again where its result is needed. */
    public static void start(Runnable work) {
        THREADS.execute(new FutureTask<Void>(work, null));
    }

    /** The same for a value that its supplier keeps, as a {@link Once} does. */
    public static void make(Supplier<?> value) {
        THREADS.execute(new FutureTask<>(value::get));
    }
}
