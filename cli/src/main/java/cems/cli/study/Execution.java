package cems.cli.study;

import cems.cli.study.RunRecord.Status;
import cems.cli.sweep.BidResult;
import cems.cli.sweep.Curve;
import cems.cli.sweep.Finding;
import cems.cli.sweep.SweepFlags;
import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.SweepPoint;
import cems.model.SweepResult;
import cems.model.Unit;
import cems.model.Window;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.Summary;
import cems.study.internal.results.WindowRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run, carried out: its case read, mixed and swept. */
final class Execution {
    static final String SCHEDULES = "bid-schedules";

    private final Run run;
    private final SweepFlags flags;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Case problem;
    private final SweepResult result;

    Execution(Run run, Consumer<String> log, BooleanSupplier stop) throws IOException {
        this.run = run;
        this.flags = run.flags();
        Consumer<String> notice = log.andThen(notices::add);
        this.problem = flags.caseFlags().load(fleet -> mixed(run, flags, fleet, notice), notice);
        run.requireUnchangedInputs();
        this.result = flags.sweep().withLog(log).run(problem, flags.options().withStop(stop));
    }

    /** Carries out a study's run and stores what came of it, be that a failure of any kind. */
    static RunRecord into(RunStore store, Run run, Consumer<String> log) throws IOException {
        RunRecord record;
        try {
            Execution execution = new Execution(run, log, () -> false);
            record = execution.record();
            if (execution.flags.keepsSchedules() && record.status() == Status.DONE) {
                OutputFolder.write(store.folderOf(run), execution::writeSchedules, SCHEDULES);
            }
        } catch (BadInputException | IllegalArgumentException e) {
            record = RunRecord.failed(run, Status.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            record =
                    RunRecord.failed(run, Status.FAILED, "Out of memory. Lower --jobs, or raise --memory or the heap.");
        } catch (IOException | RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            // Exactly this class carries a message for users, such as that HiGHS cannot be loaded.
            boolean worded = e.getClass() == IllegalStateException.class;
            record = RunRecord.failed(run, Status.FAILED, worded ? String.valueOf(e.getMessage()) : e.toString());
        }
        store.save(record);
        return record;
    }

    RunRecord record() {
        if (result.failure().isPresent()) {
            Outcome outcome = result.failure().get();
            return outcome instanceof Outcome.Infeasible
                    ? RunRecord.failed(
                            run, Status.INFEASIBLE, "The case is infeasible. " + Summary.explanation(outcome))
                    : RunRecord.failed(run, Status.FAILED, Summary.explanation(outcome));
        }
        List<BidResult> bids = result.points().stream().map(BidResult::of).toList();
        List<Map<String, @Nullable Object>> windows = new ArrayList<>();
        for (SweepPoint point : result.points()) {
            for (Window window : point.windows()) {
                Map<String, @Nullable Object> row = new LinkedHashMap<>();
                row.put("wind_bid", point.bidPerMwh());
                row.putAll(WindowRows.of(problem, window));
                windows.add(row);
            }
        }
        Curve curve = new Curve(run.settings(), flags.source(), result.referenceBid(), bids, "");
        return new RunRecord(RunRecord.FORMAT, run, Status.DONE, curve, windows, List.copyOf(notices));
    }

    /** Writes each bid's result as {@code cems solve} would, if that was asked for. */
    void writeSchedules(Path draft) throws IOException {
        for (SweepPoint point : flags.keepsSchedules() ? result.points() : List.<SweepPoint>of()) {
            Case.Builder bidding = problem.toBuilder();
            problem.renewables().stream()
                    .filter(source -> flags.sweeps(source.name()))
                    .forEach(source -> bidding.renewable(source.withBid(point.bidPerMwh())));
            Path folder = draft.resolve(SCHEDULES).resolve("bid_" + Finding.plain(point.bidPerMwh()));
            Map<String, Object> about = Map.of("wind_bid", point.bidPerMwh());
            ResultFolder.fill(
                    Files.createDirectories(folder),
                    bidding.build(),
                    point.solution(),
                    List.of(),
                    point.windows(),
                    about);
        }
    }

    private static List<Unit> mixed(Run run, SweepFlags flags, List<Unit> fleet, Consumer<String> notices) {
        List<Unit> units = fleet;
        for (int step = 0; step < run.mix().size(); step++) {
            try {
                units = run.mix()
                        .get(step)
                        .apply(units, file -> flags.caseFlags().readFleet(Path.of(file), notices));
            } catch (BadInputException | IllegalArgumentException e) {
                throw new BadInputException("Step " + (step + 1) + " of the mix: " + e.getMessage(), e);
            }
        }
        return units;
    }
}
