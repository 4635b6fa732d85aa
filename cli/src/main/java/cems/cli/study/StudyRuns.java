package cems.cli.study;

import cems.cli.engine.LocalEngine;
import cems.cli.engine.SlurmEngine;
import cems.cli.engine.SlurmFlags;
import cems.cli.study.RunRecord.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Has an engine carry out those of a study's runs that have no result yet, and gathers them all. */
final class StudyRuns {
    private final List<Run> runs;
    private final Path folder;
    private final RunStore store;
    private final Consumer<String> notices;

    StudyRuns(List<Run> runs, Path folder, Consumer<String> notices) {
        this.runs = runs;
        this.folder = folder.toAbsolutePath().normalize();
        this.store = new RunStore(this.folder);
        this.notices = notices;
    }

    List<RunRecord> locally(int atOnce) throws IOException, InterruptedException, ExecutionException {
        List<Run> pending = pending();
        AtomicInteger ended = new AtomicInteger();
        Set<String> told = ConcurrentHashMap.newKeySet();
        List<Callable<RunRecord>> tasks = new ArrayList<>();
        for (Run run : pending) {
            tasks.add(() -> {
                RunRecord record = Execution.into(store, run, line -> {});
                record.notices().stream().filter(told::add).forEach(notices);
                notices.accept("[" + ended.incrementAndGet() + "/" + pending.size() + "] "
                        + record.status().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": "
                        + record.curve().label());
                return record;
            });
        }
        LocalEngine.run(tasks, atOnce);
        return gather(Map.of());
    }

    List<RunRecord> onSlurm(SlurmFlags flags, int cores) throws IOException, InterruptedException {
        String jobName = "cems-" + Run.digest(folder.toString());
        SlurmEngine engine = new SlurmEngine(flags, jobName, notices);
        engine.awaitEarlierJobs();
        List<Run> pending = pending();
        Map<String, String> endings = new HashMap<>();
        if (!pending.isEmpty()) {
            Path batch = newBatch();
            for (int task = 0; task < pending.size(); task++) {
                Json.write(TaskCommand.taskFile(batch, task), pending.get(task));
            }
            List<String> words = List.of(TaskCommand.NAME, folder.toString(), batch.toString());
            List<String> ended = engine.run(batch, "cems.cli.Main", words, pending.size(), cores);
            for (int task = 0; task < pending.size(); task++) {
                endings.put(pending.get(task).name(), ended.get(task));
            }
        }
        List<RunRecord> records = gather(endings);
        records.stream().flatMap(record -> record.notices().stream()).distinct().forEach(notices);
        return records;
    }

    private Path newBatch() throws IOException {
        int number = 1;
        while (Files.exists(folder.resolve("slurm/" + number))) {
            number++;
        }
        return Files.createDirectories(folder.resolve("slurm/" + number));
    }

    private List<Run> pending() throws IOException {
        List<Run> pending = new ArrayList<>();
        for (Run run : runs) {
            if (store.result(run, notices).isEmpty()) {
                store.forgetFailure(run);
                pending.add(run);
            }
        }
        notices.accept("Runs: " + runs.size() + ". Done already: " + (runs.size() - pending.size()) + ". To do: "
                + pending.size() + ".");
        return pending;
    }

    private List<RunRecord> gather(Map<String, String> endings) throws IOException {
        List<RunRecord> records = new ArrayList<>();
        for (Run run : runs) {
            Optional<RunRecord> result = store.result(run, notice -> {});
            String ending = endings.getOrDefault(run.name(), "Its result is no longer in " + folder + ".");
            records.add((result.isPresent() ? result : store.failure(run))
                    .orElseGet(() -> RunRecord.failed(run, Status.FAILED, ending)));
        }
        return records;
    }
}
