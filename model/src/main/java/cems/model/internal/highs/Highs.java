package cems.model.internal.highs;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * Runs HiGHS. It can notice an interrupt minutes late, so each job has a thread of its own, which the caller leaves
 * behind when told to stop. That thread frees its instance when HiGHS returns.
 */
public final class Highs {
    private static final long STACK_BYTES = 256L << 20;
    private static final long POLL_MILLISECONDS = 20;

    private Highs() {}

    public static String version() {
        HighsApi.bind();
        return HighsApi.version();
    }

    public static Answer solve(Job job) {
        return drive(job, LiveLp::solve).orElseGet(() -> Answer.without(Answer.Status.UNFINISHED));
    }

    /** Lends a loaded model to some work on HiGHS's thread. There is no result if the job was stopped first. */
    public static <T> Optional<T> drive(Job job, Function<LiveLp, T> work) {
        HighsApi.bind();
        AtomicBoolean abandoned = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> HighsSession.run(job, abandoned::get, work::apply));
        Thread thread = new Thread(null, task, "highs", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            do {
                Optional<T> answer = await(task);
                if (answer.isPresent()) {
                    return answer;
                }
            } while (!job.stop.getAsBoolean());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            abandoned.set(true);
        }
        return Optional.empty();
    }

    private static <T> Optional<T> await(FutureTask<T> task) throws InterruptedException {
        try {
            return Optional.of(task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
