package cems.study.internal.runs;

import java.io.IOException;
import java.nio.file.Path;

/** What a task of a job array runs. */
public final class SlurmTask {
    private SlurmTask() {}

    static Path file(Path batch, int task) {
        return batch.resolve("task-" + task + ".json");
    }

    /** Takes the study's folder, the batch's folder and the task's number. It throws if the run fails, so that Slurm sees that. */
    public static void main(String[] words) throws IOException {
        StudyRun run = RunJson.read(file(Path.of(words[1]), Integer.parseInt(words[2])), StudyRun.class);
        System.err.println(run.name());
        RunRecord record =
                Execution.into(new RunStore(Path.of(words[0])), run, System.err::println, System.err::println);
        if (record.status() != RunRecord.Status.DONE) {
            throw new IllegalStateException(record.curve().failure());
        }
    }
}
