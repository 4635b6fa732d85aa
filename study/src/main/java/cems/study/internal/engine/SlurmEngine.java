package cems.study.internal.engine;

import cems.ingest.BadInputException;
import cems.study.Settings;
import cems.study.internal.settings.SweepKeys;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Carries out numbered tasks as Slurm job arrays, each task a process of this very installation. */
public final class SlurmEngine {
    /**
     * Holds no path and no text of the user's. Those reach it as arguments, which no shell reads. It opens its own
     * log, because Slurm reads a {@code %} in the path of a log as a pattern.
     */
    private static final String SCRIPT = """
            #!/bin/sh
            task=$(($1 + SLURM_ARRAY_TASK_ID))
            shift
            exec "$@" "$task" >"task-$task.log" 2>&1
            """;

    /** Lists what sbatch answered, since it alone says where the jobs went. */
    private static final String JOBS = "jobs.txt";

    private static final String JVM_FLAGS_PASSED_ON = "-(D(?!cems.terminal)|Xmx|Xss|XX:\\+Use\\w+GC).*";

    private final Settings flags;
    private final String jobName;
    private final Consumer<String> notices;
    private final SlurmQueue queue;

    /** The clusters to which the flags send jobs. */
    private final List<String> asked;

    /** An engine whose jobs go by this name, which must be the same when the same work is taken up again. */
    public SlurmEngine(Settings flags, String jobName, Consumer<String> notices) {
        this.flags = flags;
        this.jobName = jobName;
        this.notices = notices;
        List<String> named = Slurm.clustersIn(SweepKeys.SBATCH.all(flags));
        this.asked = named.isEmpty() ? List.of("") : named;
        this.queue = new SlurmQueue(jobName, notices);
    }

    /**
     * Waits for the jobs of an earlier command that was ended before they were, so that no run is done twice.
     *
     * @param earlier the folders that were given to {@link #run}
     */
    public void awaitEarlierJobs(List<Path> earlier) throws IOException, InterruptedException {
        for (Path folder : earlier) {
            if (Files.exists(folder.resolve(JOBS))) {
                Files.readAllLines(folder.resolve(JOBS))
                        .forEach(job -> queue.watch(Slurm.JobId.parse(job).cluster()));
            } else {
                asked.forEach(queue::watch);
            }
        }
        if (queue.isBusy()) {
            notices.accept("Following the jobs that are still queued. To end them: " + queue.cancelling());
            queue.follow();
        }
    }

    /**
     * Runs the main class with {@code WORDS... N} for each task's number, from 0, and waits for them all.
     *
     * @param folder is new, and receives the script and the logs
     * @return for each task, how it ended and where its log is
     */
    public List<String> run(Path folder, String mainClass, List<String> words, int tasks, int cores)
            throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("task.sh"), SCRIPT);
        int limit = arrayLimit();
        List<Slurm.JobId> ids = new ArrayList<>();
        while (ids.size() < tasks) {
            int size = Math.min(limit, tasks - ids.size());
            List<String> arguments = new ArrayList<>(List.of(
                    "--job-name=" + jobName,
                    "--array=0-" + (size - 1),
                    "--cpus-per-task=" + cores,
                    "--chdir=" + folder.toAbsolutePath(),
                    "--output=/dev/null"));
            flags.only("partition", "account", "time").words().forEach(arguments::add);
            SweepKeys.MEMORY.find(flags).ifPresent(memory -> arguments.add("--mem=" + memory));
            arguments.addAll(SweepKeys.SBATCH.all(flags));
            arguments.addAll(List.of(script.toAbsolutePath().toString(), Integer.toString(ids.size())));
            arguments.addAll(java(mainClass));
            arguments.addAll(words);
            Slurm.JobId job = submit(arguments);
            queue.watch(job.cluster());
            Files.writeString(folder.resolve(JOBS), job + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            notices.accept("Submitted job array " + job.id() + " of " + size + (size == 1 ? " run" : " runs")
                    + ". It outlives this command; to end it: "
                    + String.join(" ", Slurm.command("scancel", job.cluster(), job.id())));
            for (int index = 0; index < size; index++) {
                ids.add(job.task(index));
            }
        }
        queue.follow();
        return IntStream.range(0, tasks)
                .mapToObj(task -> ending(ids.get(task), folder.resolve("task-" + task + ".log")))
                .toList();
    }

    private int arrayLimit() throws IOException, InterruptedException {
        int limit = SweepKeys.ARRAY_LIMIT.find(flags).orElse(Integer.MAX_VALUE);
        for (String cluster : SweepKeys.ARRAY_LIMIT.isGiven(flags) ? List.<String>of() : asked) {
            limit = Math.min(limit, Slurm.arrayLimit(cluster));
        }
        return limit;
    }

    /** Many clusters also limit a user's queued tasks, so a refused array is offered again once ours are through. */
    private Slurm.JobId submit(List<String> arguments) throws IOException, InterruptedException {
        try {
            return Slurm.submit(arguments);
        } catch (IOException refusal) {
            if (!queue.isBusy()) {
                throw new BadInputException(
                        refusal.getMessage() + "\nCheck --partition, --account, --time, --memory and --array-limit.",
                        refusal);
            }
            notices.accept(refusal.getMessage() + "\nWaiting for the queued runs before trying again.");
            queue.follow();
            return submit(arguments);
        }
    }

    private String ending(Slurm.JobId task, Path log) {
        return "Slurm task " + task.id() + " " + queue.endOf(task) + " without a result."
                + (Files.exists(log) ? " See " + log + "." : "");
    }

    private static List<String> java(String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A JVM would take a quarter of the task's memory. HiGHS needs the rest outside the heap.
        command.add("-XX:MaxRAMPercentage=60");
        command.add("--enable-native-access=ALL-UNNAMED");
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.matches(JVM_FLAGS_PASSED_ON))
                .forEach(command::add);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-cp", classPath, mainClass));
        return command;
    }
}
