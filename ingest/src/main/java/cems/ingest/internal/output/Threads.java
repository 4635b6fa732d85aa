package cems.ingest.internal.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The threads of a run: one for each core, as far as the heap has room for their buffers. */
public final class Threads implements AutoCloseable {
    private static final long HEAP_BYTES_EACH = 64L << 20;
    private static final int MOST = 32;

    private final int count;
    private final ExecutorService pool;

    public Threads(int wanted) {
        count = (int) Math.max(
                1, Math.min(Math.min(wanted, MOST), Runtime.getRuntime().maxMemory() / HEAP_BYTES_EACH));
        pool = Executors.newFixedThreadPool(count);
    }

    /** Work on one item. */
    public interface Task<T, R> {
        R apply(T item) throws IOException;
    }

    /** Works on the items in so many threads, and returns the results in their order. */
    public static <T, R> List<R> map(List<T> items, int threads, Task<T, R> task) throws IOException {
        try (Threads pool = new Threads(threads)) {
            List<Future<R>> futures = new ArrayList<>();
            items.forEach(item -> futures.add(pool.submit(() -> task.apply(item))));
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(await(future));
            }
            return results;
        }
    }

    /** The same for work that writes no file. */
    public static <T, R> List<R> compute(List<T> items, int threads, Function<T, R> work) {
        try {
            return map(items, threads, work::apply);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int count() {
        return count;
    }

    public <T> Future<T> submit(Callable<T> task) {
        return pool.submit(task);
    }

    /** Queues a task for all threads but one. They reach it when the tasks before it have been taken. */
    public void offerToOthers(Runnable task) {
        for (int i = 1; i < count; i++) {
            pool.execute(task);
        }
    }

    /** A task's result, or the very failure that it threw. */
    public static <T> T await(Future<T> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        }
    }

    /** Interrupts what is still running, and waits for it, so that its files can be removed. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
