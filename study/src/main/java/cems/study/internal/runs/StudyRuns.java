package cems.study.internal.runs;

import cems.study.Settings;
import cems.study.internal.engine.LocalEngine;
import cems.study.internal.engine.SlurmEngine;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.runs.RunRecord.Status;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Has an engine carry out those of a study's runs that have no result yet, and gathers them all. */
public final class StudyRuns {
    private final List<StudyRun> runs;
    private final Path folder;
    private final RunStore store;
    private final Consumer<String> notices;
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    /** The runs are stored under the folder. */
    public StudyRuns(List<StudyRun> runs, Path folder, Consumer<String> notices) {
        this.runs = runs;
        this.folder = folder.toAbsolutePath().normalize();
        this.store = new RunStore(this.folder);
        this.notices = notices;
    }

    /** With 0, as many run at once as fill the cores. */
    public List<RunRecord> locally(int atOnce) throws IOException, InterruptedException {
        List<StudyRun> pending = pending();
        AtomicInteger ended = new AtomicInteger();
        List<Callable<Status>> tasks = new ArrayList<>();
        for (StudyRun run : pending) {
            tasks.add(() -> {
                RunRecord record =
                        Execution.into(store, run, line -> {}, stall -> notices.accept(run.name() + ": " + stall));
                tell(record);
                notices.accept("[" + ended.incrementAndGet() + "/" + pending.size() + "] "
                        + record.status().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": "
                        + (run.settings().isEmpty()
                                ? "the inputs as stated"
                                : record.curve().label()));
                return record.status();
            });
        }
        LocalEngine.run(
                tasks, atOnce > 0 ? atOnce : Math.max(1, Runtime.getRuntime().availableProcessors() / cores()));
        return gather(Map.of());
    }

    /** The flags are those of the group {@code SLURM}. */
    public List<RunRecord> onSlurm(Settings flags) throws IOException, InterruptedException {
        String jobName = "cems-" + StudyRun.digest(folder.toString());
        SlurmEngine engine = new SlurmEngine(flags, jobName, notices);
        List<Path> earlier = IntStream.iterate(1, number -> Files.exists(batch(number)), number -> number + 1)
                .mapToObj(this::batch)
                .toList();
        engine.awaitEarlierJobs(earlier);
        List<StudyRun> pending = pending();
        Map<String, String> endings = new HashMap<>();
        if (!pending.isEmpty()) {
            Path batch = Files.createDirectories(batch(earlier.size() + 1));
            for (int task = 0; task < pending.size(); task++) {
                RunJson.write(SlurmTask.file(batch, task), pending.get(task));
            }
            List<String> words = List.of(folder.toString(), batch.toString());
            List<String> ended = engine.run(batch, SlurmTask.class.getName(), words, pending.size(), cores());
            for (int task = 0; task < pending.size(); task++) {
                endings.put(pending.get(task).name(), ended.get(task));
            }
        }
        return gather(endings);
    }

    private int cores() {
        return runs.get(0).flags().solveOptions().threads();
    }

    private Path batch(int number) {
        return folder.resolve("slurm/" + number);
    }

    private List<StudyRun> pending() throws IOException {
        List<StudyRun> pending = new ArrayList<>();
        for (StudyRun run : runs) {
            store.check(run);
        }
        for (StudyRun run : runs) {
            if (store.result(run, notices).isEmpty()) {
                store.forgetFailure(run);
                pending.add(run);
            }
        }
        notices.accept("Runs: " + runs.size() + ". Done already: " + (runs.size() - pending.size()) + ". To do: "
                + pending.size() + ".");
        return pending;
    }

    /** Each case's record, with the draws that were done, and then the draws that failed. */
    private List<RunRecord> gather(Map<String, String> endings) throws IOException {
        List<RunRecord> records = new ArrayList<>();
        CaseScores scores = new CaseScores();
        Map<Map<String, String>, List<DrawResult>> draws = new HashMap<>();
        for (StudyRun run : runs) {
            Optional<RunRecord> result = store.result(run, notice -> {});
            String ending = endings.getOrDefault(run.name(), "Its result is no longer in " + folder + ".");
            RunRecord record = (result.isPresent() ? result : store.failure(run))
                    .orElseGet(() -> RunRecord.failed(run, Status.FAILED, ending));
            tell(record);
            if (run.isDraw() && record.status() == Status.DONE) {
                draws.computeIfAbsent(run.caseSettings(), key -> new ArrayList<>())
                        .addAll(record.curve().draws());
            } else {
                // The stored run is dropped for the one at hand, which takes no more memory.
                records.add(scores.addTo(record.answering(run)));
            }
        }
        records.replaceAll(record -> record.status() == Status.DONE
                ? record.with(
                        record.run(),
                        record.curve().withDraws(draws.getOrDefault(record.run().settings(), List.of())))
                : record);
        return records;
    }

    private void tell(RunRecord record) {
        record.notices().stream().filter(told::add).forEach(notices);
    }
}
