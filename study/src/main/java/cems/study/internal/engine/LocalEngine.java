package cems.study.internal.engine;

import cems.ingest.internal.output.Threads;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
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
                Threads.await(task);
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
