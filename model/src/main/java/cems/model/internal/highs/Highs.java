package cems.model.internal.highs;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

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
        HighsApi.bind();
        AtomicBoolean abandoned = new AtomicBoolean();
        FutureTask<Answer> task = new FutureTask<>(() -> HighsSession.solve(job, abandoned::get));
        Thread thread = new Thread(null, task, "highs", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            do {
                Optional<Answer> answer = await(task);
                if (answer.isPresent()) {
                    return answer.get();
                }
            } while (!job.stop.getAsBoolean());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            abandoned.set(true);
        }
        return Answer.without(Answer.Status.UNFINISHED);
    }

    private static Optional<Answer> await(FutureTask<Answer> task) throws InterruptedException {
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
