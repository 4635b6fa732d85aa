package cems.study.internal.engine;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Carries out tasks on this machine, several at once. */
public final class LocalEngine {
    private LocalEngine() {}

    /** Returns when every task has ended, and only then throws the first one's failure, if any failed. */
    public static <T> void run(List<Callable<T>> tasks, int atOnce) throws InterruptedException, IOException {
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            for (Future<T> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
