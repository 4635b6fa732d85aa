package cems.ingest.internal.spool;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The threads of a run: one for each core, as far as the heap has room for their buffers. */
public final class Workers implements AutoCloseable {
    private static final long HEAP_BYTES_EACH = 64L << 20;
    private static final int MOST = 32;

    private final int count;
    private final ExecutorService pool;

    public Workers(int wanted) {
        count = (int) Math.max(
                1, Math.min(Math.min(wanted, MOST), Runtime.getRuntime().maxMemory() / HEAP_BYTES_EACH));
        pool = Executors.newFixedThreadPool(count);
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
