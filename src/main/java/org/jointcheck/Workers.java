package org.jointcheck;

import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jointcheck.cache.Background;
import org.jointcheck.engine.Watchdog;
import org.jointcheck.result.ItemResult;

/** Checks the items of one run on all cores, while the calling thread watches. Results keep the order of the items. */
final class Workers {
    private final int total;
    private final IntFunction<ItemResult> check;
    private final AtomicReferenceArray<ItemResult> results;
    private final NavigableMap<Integer, Throwable> faults = new ConcurrentSkipListMap<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    /** {@code check} is given the index of an item. */
    Workers(int total, IntFunction<ItemResult> check) {
        this.total = total;
        this.check = check;
        this.results = new AtomicReferenceArray<>(total);
    }

    /** Of several faults, that of the earliest item is thrown. */
    List<ItemResult> run(Watchdog watchdog, Progress progress) {
        int count = Math.min(total, Runtime.getRuntime().availableProcessors());
        CountDownLatch working = new CountDownLatch(count);
        for (int i = 0; i < count; i++) {
            Background.THREADS.execute(() -> work(working));
        }
        try {
            while (!working.await(Watchdog.ROUND.toMillis(), TimeUnit.MILLISECONDS)) {
                watchdog.look();
                progress.reached(done.get(), total);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the check was interrupted");
        } finally {
            next.set(total);
            progress.reached(total, total);
        }
        if (!faults.isEmpty()) {
            Throwable first = faults.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
        return IntStream.range(0, total).mapToObj(results::get).toList();
    }

    private void work(CountDownLatch working) {
        int index = next.getAndIncrement();
        try {
            for (; index < total; index = next.getAndIncrement()) {
                results.set(index, check.apply(index));
                done.incrementAndGet();
            }
        } catch (RuntimeException | Error e) {
            next.set(total);
            faults.put(index, e);
        } finally {
            working.countDown();
        }
    }
}
