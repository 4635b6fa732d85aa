package cems.model.internal.decompose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Shares independent tasks among the caller and a few more threads. Results never depend on who ran what. */
public final class SolverThreads implements AutoCloseable {
    /** For work that is already one of several tasks. It starts no thread, and needs no closing. */
    public static final SolverThreads ALONE = new SolverThreads(1);

    final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cems-solver");
        thread.setDaemon(true);
        return thread;
    });

    public SolverThreads(int threads) {
        this.threads = threads;
    }

    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(i);
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            others.add(CompletableFuture.runAsync(share, pool));
        }
        share.run();
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    public <T, R> List<R> map(List<T> items, Function<T, R> task) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        forEach(items.size(), i -> results.set(i, task.apply(items.get(i))));
        return results;
    }

    /** Makes one attempt on each thread, each with its own stream of chance. */
    public <R> List<R> attempt(SplittableRandom random, Function<SplittableRandom, R> task) {
        return map(random.splits(threads).map(SplittableRandom.class::cast).toList(), task);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
