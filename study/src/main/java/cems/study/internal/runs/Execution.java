package cems.study.internal.runs;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFolder;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.Renewable;
import cems.model.SolveOptions;
import cems.model.Sweep;
import cems.model.SweepPoint;
import cems.model.SweepResult;
import cems.model.Unit;
import cems.model.Window;
import cems.study.Settings;
import cems.study.internal.backcast.CaseStanding;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.ensemble.InputGroup;
import cems.study.internal.ensemble.UncertainInputs;
import cems.study.internal.plan.Scenario;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.Summary;
import cems.study.internal.results.WindowRows;
import cems.study.internal.runs.RunRecord.Status;
import cems.study.internal.settings.CaseKeys;
import cems.study.internal.settings.SimulationKeys;
import cems.study.internal.settings.SolverKeys;
import cems.study.internal.settings.SweepKeys;
import cems.study.internal.simulation.Operation;
import cems.study.internal.sweep.Basis;
import cems.study.internal.sweep.BidResult;
import cems.study.internal.sweep.Curve;
import cems.study.internal.sweep.LowDemand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run, carried out: its case read, mixed, drawn if it is a draw, and swept. */
final class Execution {
    private final StudyRun run;
    private final Settings flags;
    private final CaseReader reader;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Optional<Operation> operation;
    private final Case problem;
    private final Optional<LowDemand> lowDemand;
    private final SweepResult result;
    private final List<DrawResult> draws = new ArrayList<>();

    /** The log gets each step, and {@code stalls} the news that a solve will be long. */
    Execution(StudyRun run, Consumer<String> log, Consumer<String> stalls, BooleanSupplier stop) throws IOException {
        this.run = run;
        this.flags = run.flags();
        this.reader = new CaseReader(flags);
        Consumer<String> notice = log.andThen(notices::add);
        List<Unit> fleet = new ArrayList<>();
        Case given = reader.read(
                read -> {
                    fleet.addAll(read);
                    return mixed(read, notice);
                },
                notice);
        operation = SimulationKeys.SIMULATE.get(flags)
                ? Optional.of(Operation.of(flags, reader, given, notice))
                : Optional.empty();
        Case stated = operation.map(Operation::actual).orElse(given);
        lowDemand = CaseStanding.lowestDemandMw(flags).map(mw -> LowDemand.of(stated, mw));
        Sweep sweep = sweep().withLog(log);
        SolveOptions options = flags.solveOptions().withStop(stop).withNotices(stalls);
        if (!run.isDraw()) {
            run.requireUnchangedInputs();
            problem = stated;
            result = (SolverKeys.GAP.isGiven(flags) ? sweep : sweep.withTightening()).run(problem, options);
            return;
        }
        int number = Integer.parseInt(run.settings().getOrDefault(Scenario.DRAW, ""));
        UncertainInputs inputs = new UncertainInputs(stated, fleet, flags.overriddenBy(reader.settings()), notice);
        run.requireUnchangedInputs();
        List<InputGroup> groups = inputs.groups();
        List<InputGroup> others = new ArrayList<>(groups);
        others.remove(DrawResult.heldIn(number, groups));
        problem = inputs.drawn(number, groups);
        SweepResult drawn = sweep.withoutProbes().run(problem, options);
        SweepResult held = others.isEmpty() || drawn.failure().isPresent()
                ? new SweepResult(0, List.of(), Optional.empty())
                : sweep.withoutProbes().run(inputs.drawn(number, others), options);
        result = held.failure().isPresent() ? held : drawn;
        draws.add(
                new DrawResult(number, groups, SweepKeys.FUEL_PRICE_SPREAD.get(flags), changes(drawn), changes(held)));
    }

    /** Refuses settings with which no sweep could run. */
    static void requireSound(Settings flags) {
        if (!SweepKeys.BIDS.isGiven(flags)) {
            throw new BadInputException("A sweep needs bids, such as --bids=0,-26,-75, or else --study FILE.");
        }
        flags.horizon();
        SimulationKeys.requireSoundSweep(flags);
        if (SweepKeys.FUEL_PRICE_SPREAD.isGiven(flags) && !SweepKeys.ENSEMBLE.isGiven(flags)) {
            throw new BadInputException("--fuel-price-spread belongs to an ensemble. Add one, such as --ensemble 20.");
        }
        if (CaseKeys.WIND_BID.isGiven(flags)
                && SweepKeys.BID_SOURCE.find(flags).orElse(Renewable.WIND).equals(Renewable.WIND)) {
            throw new BadInputException(
                    "A sweep sets the wind's bid itself. Leave --wind-bid out, and add it to --bids.");
        }
    }

    /** Carries out a study's run and stores what came of it, be that a failure of any kind. */
    static RunRecord into(RunStore store, StudyRun run, Consumer<String> log, Consumer<String> stalls)
            throws IOException {
        RunRecord record;
        try {
            Execution execution = new Execution(run, log, stalls, () -> false);
            record = execution.record();
            if (SweepKeys.SCHEDULES.get(execution.flags) && record.status() == Status.DONE) {
                OutputFolder.write(store.folderOf(run), SweepFolder.SCHEDULE_NAMES, execution::writeSchedules);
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
        Basis basis = new Basis(
                problem.units().size(),
                problem.buses(),
                problem.hours(),
                SolverKeys.GAP.get(flags),
                result.tightening(),
                operation.map(Operation::inASweep).orElse(List.of()),
                lowDemand);
        Curve curve = new Curve(
                run.settings(),
                source().orElse("renewable output"),
                result.referenceBid(),
                bids,
                "",
                Optional.of(basis),
                draws);
        return new RunRecord(RunRecord.FORMAT, run, Status.DONE, curve, windows, List.copyOf(notices));
    }

    /** Writes each bid's result as {@code cems solve} would, if that was asked for. */
    void writeSchedules(Path draft) throws IOException {
        for (SweepPoint point : SweepKeys.SCHEDULES.get(flags) ? result.points() : List.<SweepPoint>of()) {
            Case.Builder bidding = problem.toBuilder();
            problem.renewables().stream()
                    .filter(source -> source().map(source.name()::equals).orElse(true))
                    .forEach(source -> bidding.renewable(source.withBid(point.bidPerMwh())));
            Path folder = draft.resolve(SweepFolder.SCHEDULES).resolve("bid_" + CsvWriter.format(point.bidPerMwh()));
            Map<String, Object> about = new LinkedHashMap<>(Map.of("wind_bid", point.bidPerMwh()));
            reader.caveat().ifPresent(text -> about.put(CaseReader.CAVEAT, text));
            ResultFolder.fill(
                    Files.createDirectories(folder),
                    bidding.build(),
                    point.solution(),
                    List.of(),
                    point.windows(),
                    about);
        }
    }

    private Sweep sweep() {
        Sweep plain = Sweep.of(SweepKeys.BIDS.get(flags)).withRepeats(SweepKeys.REPEATS.get(flags));
        Sweep sweep = source().map(plain::withSource).orElseGet(plain::withEverySource);
        return operation
                .map(each -> sweep.withSimulation(each.simulation()))
                .or(() -> flags.horizon().map(sweep::withHorizon))
                .orElse(sweep);
    }

    private static List<DrawResult.Change> changes(SweepResult result) {
        return result.points().stream()
                .map(point -> DrawResult.Change.of(point.effect()))
                .toList();
    }

    /** Whose bid is swept. Empty where every source bids. */
    private Optional<String> source() {
        return SweepKeys.BID_SOURCE
                .find(flags)
                .or(() -> reader.everySourceIsWind() ? Optional.empty() : Optional.of(Renewable.WIND));
    }

    private List<Unit> mixed(List<Unit> fleet, Consumer<String> notice) {
        List<Unit> units = fleet;
        for (int step = 0; step < run.mix().size(); step++) {
            try {
                units = run.mix().get(step).apply(units, file -> reader.readFleet(Path.of(file), notice));
            } catch (BadInputException | IllegalArgumentException e) {
                throw new BadInputException("Step " + (step + 1) + " of the mix: " + e.getMessage(), e);
            }
        }
        return units;
    }
}
