package cems.study;

import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.Horizon;
import cems.model.Progress;
import cems.model.Rolling;
import cems.model.RollingResult;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Window;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.results.Provenance;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.WarmStart;
import cems.study.internal.settings.Keys;
import cems.study.internal.settings.SolverKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** All that {@code cems solve} does: from settings to a result folder that records what made it. */
public final class SolveJob {
    private final Path folder;
    private final Case problem;
    private final SolveOptions options;
    private final Optional<Horizon> horizon;
    private final CompletableFuture<Map<String, Object>> provenance;

    /** Reads the case, after making sure that its result can be written into {@code folder}. */
    public SolveJob(Settings settings, Path folder, Consumer<String> notices) throws IOException {
        this.folder = folder;
        SolveOptions cold = settings.solveOptions().withNotices(notices);
        horizon = settings.horizon();
        CaseReader reader = new CaseReader(settings);
        OutputFolder.check(folder, ResultFolder.NAMES, reader.files());
        problem = reader.read(notices);
        Optional<Path> earlier = SolverKeys.START_FROM.find(settings);
        options = earlier.isPresent() ? WarmStart.from(earlier.get(), problem, cold, notices) : cold;
        provenance = CompletableFuture.supplyAsync(() -> {
            Map<String, Object> stated = new LinkedHashMap<>(Map.of("out", folder));
            stated.putAll(
                    Keys.recorded(settings.overriddenBy(reader.settings()), "CASE", "SOLVER", "ROLLING", "start_from"));
            if (Double.isInfinite(problem.unservedPricePerMwh())) {
                stated.put("unserved_price", "inf");
            }
            return Provenance.of(stated, reader.files(), reader.caveat());
        });
    }

    public Case problem() {
        return problem;
    }

    /** Solves the case and writes the result, which has no windows unless the settings ask to roll. */
    public RollingResult run() throws IOException {
        return run(step -> {}, window -> {}, () -> false);
    }

    /**
     * The same, watched.
     *
     * @param progress told of objective and bound as a solve in one piece goes
     * @param windows told of each window of a rolling horizon
     * @param stop ends the solve as a time limit would
     */
    public RollingResult run(Consumer<Progress> progress, Consumer<Window> windows, BooleanSupplier stop)
            throws IOException {
        List<Progress> steps = new ArrayList<>();
        SolveOptions stoppable = options.withStop(stop);
        RollingResult result = horizon.isPresent()
                ? Rolling.solve(problem, horizon.get(), stoppable, windows)
                : new RollingResult(
                        Solver.solve(problem, stoppable.withProgress(progress.andThen(step -> keep(step, steps)))),
                        List.of());
        Map<String, Object> about = new LinkedHashMap<>(Map.of("interrupted", stop.getAsBoolean()));
        about.putAll(provenance.join());
        ResultFolder.write(folder, problem, result.outcome(), steps, result.windows(), about);
        return result;
    }

    private static void keep(Progress step, List<Progress> steps) {
        Progress last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null || last.objective() != step.objective() || last.bound() != step.bound()) {
            steps.add(step);
        }
    }
}
