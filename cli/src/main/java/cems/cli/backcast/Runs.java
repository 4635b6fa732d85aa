package cems.cli.backcast;

import cems.calibrate.internal.backcast.Backcast;
import cems.calibrate.internal.backcast.Inference;
import cems.calibrate.internal.backcast.Ledger;
import cems.calibrate.internal.backcast.Quantity;
import cems.calibrate.internal.backcast.Setup;
import cems.cli.solve.ProgressLog;
import cems.model.Case;
import cems.model.Horizon;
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
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Solves a backcast, with the inferred outages and then without them. */
record Runs(
        Backcast backcast, SolveOptions options, Optional<Horizon> horizon, PrintWriter err, Consumer<String> warn) {
    /** One solved case. */
    record Run(Setup setup, Solution solution, List<Window> windows, Ledger ledger) {}

    /** Empty if the first solve found no schedule, which has then been explained. */
    Optional<Findings> all(boolean compare) {
        boolean outages = backcast.infers(Inference.OUTAGES);
        Optional<Run> first = solve(outages, "the backcast", reason -> err.println("cems: " + reason));
        return first.map(run -> {
            Optional<Run> second =
                    outages && compare ? solve(false, "the backcast without outages", warn) : Optional.empty();
            return Findings.of(backcast, run, second.map(Run::ledger));
        });
    }

    private Optional<Run> solve(boolean outages, String name, Consumer<String> failure) {
        err.println("Solving " + name + ".");
        Setup setup = backcast.setUp(outages);
        Case problem = setup.problem();
        RollingResult result = horizon.isPresent()
                ? Rolling.solve(
                        problem, horizon.get(), options, window -> err.println(WindowRows.line(problem, window)))
                : new RollingResult(Solver.solve(problem, options.withProgress(new ProgressLog(err))), List.of());
        if (!(result.outcome() instanceof Solution solution)) {
            failure.accept("No schedule was found for " + name + ". " + Summary.explanation(result.outcome()));
            return Optional.empty();
        }
        if (!solution.withinGap()) {
            warn.accept("The solver stopped short of the gap in " + name
                    + ". A longer --time-limit may change its figures.");
        }
        Totals totals = solution.totals();
        if (totals.unservedMwh() + totals.spilledMwh() >= 0.5) {
            warn.accept("In " + name + ", " + Figures.whole(totals.unservedMwh()) + " MWh go unserved and "
                    + Figures.whole(totals.spilledMwh()) + " MWh are spilled, of "
                    + Figures.whole(backcast.observed().total(Quantity.MWH))
                    + ". The real units went beyond the model's limits.");
        }
        return Optional.of(new Run(setup, solution, result.windows(), backcast.modelled(problem, solution.schedule())));
    }
}
