package cems.study;

import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.Rolling;
import cems.model.SimulationResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Window;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.results.Provenance;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.SimulationKeys;
import cems.study.internal.simulation.ForecastError;
import cems.study.internal.simulation.Operation;
import cems.study.internal.simulation.SimulationFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** All that {@code cems simulate} does: from settings to a result folder of what happened in real time. */
public final class SimulationJob {
    /**
     * What a job came to.
     *
     * @param perfectForesight the rolling solve of what happened, in the same days. Empty if it was not run
     */
    public record Result(SimulationResult simulation, Optional<Outcome> perfectForesight) {}

    private final Path folder;
    private final Operation operation;
    private final SolveOptions options;
    private final boolean compares;
    private final Map<String, Object> provenance;

    /** Reads the case and its forecast, after making sure that the result can be written into {@code folder}. */
    public SimulationJob(Settings settings, Path folder, Consumer<String> notices) throws IOException {
        SimulationKeys.requireSound(settings);
        this.folder = folder;
        options = settings.solveOptions().withNotices(notices);
        compares = !SimulationKeys.NO_COMPARISON.get(settings);
        CaseReader reader = new CaseReader(settings);
        List<Path> files = new ArrayList<>(reader.files());
        files.addAll(Operation.files(settings, reader));
        OutputFolder.check(folder, ResultFolder.NAMES, files);
        // The forecast is read with the case's own tables, which would say everything twice.
        Set<String> said = new HashSet<>();
        Consumer<String> once = notice -> Optional.of(notice).filter(said::add).ifPresent(notices);
        operation = Operation.of(settings, reader, reader.read(once), once);
        notices.accept(operation.forecast());
        ForecastError.warning(problem(), operation.simulation().forecast().expected(problem()))
                .ifPresent(notices);
        Map<String, Object> stated = new LinkedHashMap<>(Map.of("out", folder));
        stated.putAll(Keys.recorded(settings.overriddenBy(reader.settings()), "CASE", "SOLVER", "SIMULATION"));
        provenance = Provenance.of(stated, files.stream().distinct().toList(), reader.caveat());
    }

    /** The case that comes about. */
    public Case problem() {
        return operation.actual();
    }

    /** Simulates the case, solves it with perfect foresight, and writes the result. */
    public Result run() throws IOException {
        return run(day -> {}, day -> {}, () -> false);
    }

    /**
     * The same, watched.
     *
     * @param days told of each simulated day
     * @param foreseenDays told of each window of the run with perfect foresight, which comes second
     * @param stop ends the job. A simulation that is complete by then is written
     */
    public Result run(Consumer<Window> days, Consumer<Window> foreseenDays, BooleanSupplier stop) throws IOException {
        SolveOptions stoppable = options.withStop(stop);
        SimulationResult result = operation.simulation().run(problem(), stoppable, days);
        Optional<Outcome> foresight = compares && result.outcome() instanceof Solution
                ? Optional.of(Rolling.solve(problem(), operation.simulation().dayAhead(), stoppable, foreseenDays)
                        .outcome())
                : Optional.empty();
        SimulationFiles files = new SimulationFiles(operation, result, foresight);
        Map<String, Object> about = files.summary();
        about.put("interrupted", stop.getAsBoolean());
        about.putAll(provenance);
        OutputFolder.write(
                folder,
                ResultFolder.NAMES,
                draft -> ResultFolder.fill(draft, problem(), result.outcome(), List.of(), result.days(), about, files));
        return new Result(result, foresight);
    }
}
