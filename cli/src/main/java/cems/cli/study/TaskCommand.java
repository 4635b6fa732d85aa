package cems.cli.study;

import cems.cli.ExitCode;
import cems.cli.study.RunRecord.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What a task of a job array runs. */
@Command(name = TaskCommand.NAME, hidden = true, description = "Carry out one run that 'cems sweep' has queued.")
public final class TaskCommand implements Callable<Integer> {
    static final String NAME = "sweep-task";

    @Spec
    CommandSpec spec;

    @Parameters(index = "0")
    Path studyFolder = Path.of("");

    @Parameters(index = "1")
    Path batch = Path.of("");

    @Parameters(index = "2")
    int task;

    static Path taskFile(Path batch, int task) {
        return batch.resolve("task-" + task + ".json");
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Run run = Json.read(taskFile(batch, task), Run.class);

        err.println(run.name());
        RunRecord record = Execution.into(new RunStore(studyFolder), run, err::println);
        err.println(record.curve().failure());
        return record.status() == Status.DONE ? ExitCode.DONE : ExitCode.FAILED;
    }
}
