package cems.study.internal.backcast;

import cems.calibrate.Backcast;
import cems.calibrate.Behaviour;
import cems.calibrate.Ledger;
import cems.calibrate.Quantity;
import cems.model.Case;
import cems.model.Horizon;
import cems.model.Outcome;
import cems.model.Progress;
import cems.model.Rolling;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Totals;
import cems.model.Window;
import cems.study.internal.page.Figures;
import cems.study.internal.results.Summary;
import cems.study.internal.results.WindowRows;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves a backcast, with its outages and then without them.
 *
 * @param limitIsUsers whether the user set the time limit. The usual one gives way if it leaves no schedule at all
 */
public record Runs(
        Subject subject,
        SolveOptions options,
        boolean limitIsUsers,
        Optional<Horizon> horizon,
        Consumer<Progress> progress,
        Consumer<String> log,
        Consumer<String> warn) {
    private static final int MOST_HOURS_AT_ONCE = 336;
    private static final Horizon WEEKS = new Horizon(168, 24);

    private static final int MOST_SECONDS = 60;
    private static final int FEWEST_SECONDS = 10;
    private static final int UNITS_PER_SECOND = 4;
    private static final int PATIENCE = 10;

    /** One solved case. */
    record Solved(Behaviour posed, Solution solution, List<Window> windows, Ledger ledger) {}

    /**
     * The time limit of a solve or a window. A small fleet has its schedule at once, but may never prove it, and a long
     * backcast would wait for that in every window.
     */
    public static int usualSeconds(Subject subject) {
        Backcast backcast = subject.backcast();
        return backcast.observed().hourly(Quantity.MWH).length <= MOST_HOURS_AT_ONCE
                ? MOST_SECONDS
                : Math.max(
                        FEWEST_SECONDS, Math.min(MOST_SECONDS, backcast.fleet().size() / UNITS_PER_SECOND));
    }

    /** Empty if the first solve found no schedule, which has then been explained. */
    public Optional<Findings> all(boolean twice) {
        boolean outages = subject.hasOutages();
        return solve(outages, "the backcast", reason -> log.accept("cems: " + reason))
                .map(first -> {
                    Optional<Solved> second =
                            outages && twice ? solve(false, "the backcast without outages", warn) : Optional.empty();
                    return Findings.of(subject, first, second.map(Solved::ledger));
                });
    }

    private RollingResult schedule(Case problem, SolveOptions limited) {
        return horizon.isPresent() || problem.hours() > MOST_HOURS_AT_ONCE
                ? Rolling.solve(
                        problem, horizon.orElse(WEEKS), limited, window -> log.accept(WindowRows.line(problem, window)))
                : new RollingResult(Solver.solve(problem, limited.withProgress(progress)), List.of());
    }

    private Optional<Solved> solve(boolean outages, String name, Consumer<String> failure) {
        log.accept("Solving " + name + ".");
        Behaviour posed = subject.backcast().pose(outages);
        Case problem = posed.problem();
        RollingResult result = schedule(problem, options);
        if (result.outcome() instanceof Outcome.NoSchedule
                && !limitIsUsers
                && !options.stop().getAsBoolean()) {
            Duration longer = options.timeLimit().orElseThrow().multipliedBy(PATIENCE);
            log.accept("There was no schedule within the usual time. Trying again with " + longer.toSeconds()
                    + " seconds.");
            result = schedule(problem, options.withTimeLimit(longer));
        }
        if (!(result.outcome() instanceof Solution solution)) {
            failure.accept("No schedule was found for " + name + ". " + Summary.explanation(result.outcome()));
            return Optional.empty();
        }
        if (!solution.withinGap()) {
            warn.accept("The solver stopped short of the gap in " + name
                    + ". A longer --time-limit may change its figures.");
        }
        Totals totals = solution.totals();
        Backcast backcast = subject.backcast();
        if (totals.unservedMwh() + totals.spilledMwh() >= 0.5) {
            warn.accept("In " + name + ", " + Figures.whole(totals.unservedMwh()) + " MWh go unserved and "
                    + Figures.whole(totals.spilledMwh()) + " MWh are spilled, of "
                    + Figures.whole(backcast.observed().total(Quantity.MWH))
                    + ". The real units went beyond the model's limits.");
        }
        return Optional.of(
                new Solved(posed, solution, result.windows(), backcast.modelled(problem, solution.schedule())));
    }
}
