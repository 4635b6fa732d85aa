package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Horizon;
import cems.model.Outcome;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Window;
import cems.model.internal.instance.ReservePrice;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One pass through the horizon: solves each window, widens it while it fails or falls short, and fixes it. */
final class Roll {
    /** Without an end to widening, a year with one impossible hour would be solved in one piece to prove it. */
    static final int REACH_HOURS = 336;

    private final Case whole;
    private final Horizon horizon;
    private final SolveOptions options;
    private final Outlook outlook;
    private final Stitching fixed;
    private final boolean reserveIsFirm;

    /** A shortage before this hour has outlasted the widest window, and is not tried again. */
    private int settledUntil;

    /** A solve of the hours from a handover to just before {@code end}. */
    private record Attempt(Carryover from, int end, Outcome outcome) {}

    Roll(Case whole, Horizon horizon, SolveOptions options, Outlook outlook) {
        this.whole = whole;
        this.horizon = horizon;
        this.options = options;
        this.outlook = outlook;
        this.reserveIsFirm = ReservePrice.isFirm(whole);
        this.fixed = new Stitching(whole, horizon.windowHours(), REACH_HOURS);
    }

    /** The stitched schedule, with no bound yet. */
    RollingResult run(Consumer<Window> listener) {
        while (fixed.next().hour() < whole.hours()) {
            outlook.correct(fixed.next());
            Attempt attempt = next();
            if (!(attempt.outcome() instanceof Solution solution)) {
                return new RollingResult(failure(attempt), fixed.windows());
            }
            listener.accept(fixed.fix(attempt.from(), solution, keptUntil(attempt)));
        }
        return new RollingResult(fixed.solution(), fixed.windows());
    }

    private Attempt next() {
        int from = fixed.next().hour();
        int end = atMostAll((long) from + horizon.windowHours() + horizon.lookAheadHours());
        Attempt best = solve(fixed.next(), end, outlook.window(fixed.next(), end), false);
        Attempt widest = best;
        // Each try reaches twice as far, so that few tries reach far.
        for (long extra = horizon.windowHours(); fallsShort(best) && !isWidest(widest, from, end); extra *= 2) {
            int reach = (int) Math.min(extra, REACH_HOURS);
            Carryover earlier = fixed.atOrBefore(from - reach);
            int later = atMostAll((long) end + reach);
            widest = solve(earlier, later, outlook.window(earlier, later), best.outcome() instanceof Solution);
            best = replaces(widest, best) ? widest : best;
        }
        if (best.outcome() instanceof Outcome.Infeasible && outlook.steers() && best.end() < whole.hours()) {
            // What the outlook keeps for later hours is of no use if these have no schedule.
            best = solve(
                    best.from(),
                    best.end(),
                    best.from().window(whole, best.end()).build(),
                    false);
        }
        if (fallsShort(best)) {
            settledUntil = keptUntil(widest);
        }
        return best;
    }

    private boolean isWidest(Attempt attempt, int from, int end) {
        return attempt.from().hour() <= fixed.atOrBefore(from - REACH_HOURS).hour()
                && attempt.end() == atMostAll((long) end + REACH_HOURS);
    }

    private boolean fallsShort(Attempt attempt) {
        return attempt.outcome() instanceof Outcome.Infeasible
                || avoidableMwh(attempt, Math.max(settledUntil, attempt.from().hour()), keptUntil(attempt)) > 0;
    }

    /** A wider window's schedule is the better one, unless it is neither proven good nor less short. */
    private boolean replaces(Attempt wider, Attempt narrower) {
        if (!(narrower.outcome() instanceof Solution)) {
            return true;
        }
        int from = narrower.from().hour();
        int until = keptUntil(narrower);
        return wider.outcome() instanceof Solution solution
                && (solution.withinGap() || avoidableMwh(wider, from, until) < avoidableMwh(narrower, from, until));
    }

    private double avoidableMwh(Attempt attempt, int from, int until) {
        if (!(attempt.outcome() instanceof Solution solution)) {
            return 0;
        }
        return IntStream.range(from, until)
                .mapToDouble(hour -> Scarcity.avoidableMw(
                        whole, solution.schedule(), attempt.from().hour(), hour, reserveIsFirm))
                .sum();
    }

    /** The solve that sees the last hour fixes all that it sees. */
    private int keptUntil(Attempt attempt) {
        return attempt.end() == whole.hours() ? attempt.end() : attempt.end() - horizon.lookAheadHours();
    }

    private int atMostAll(long hours) {
        return (int) Math.min(whole.hours(), hours);
    }

    /** A solve that only looks for a better schedule has limited effort, as it may be far longer than the user chose. */
    private Attempt solve(Carryover from, int end, Case window, boolean limited) {
        if (options.stop().getAsBoolean()) {
            return new Attempt(from, end, new Outcome.NoSchedule("The run was stopped."));
        }
        SolveOptions own = Parts.options(options, options.startPrices(), window, from.hour());
        return new Attempt(from, end, limited ? Parts.solveBriefly(window, own) : Solver.solve(window, own));
    }

    /** Only a window from the first hour on, which nothing fixed binds, proves the whole case infeasible. */
    private Outcome failure(Attempt last) {
        String hours = "the hours from " + whole.time(last.from().hour()) + " to " + whole.time(last.end() - 1);
        if (last.outcome() instanceof Outcome.Infeasible infeasible) {
            return last.from().hour() == 0
                    ? infeasible
                    : new Outcome.NoSchedule("No schedule for " + hours + " follows on from the earlier windows. "
                            + infeasible.explanation());
        }
        return new Outcome.NoSchedule(
                "No schedule was found for " + hours + ". " + ((Outcome.NoSchedule) last.outcome()).reason());
    }
}
