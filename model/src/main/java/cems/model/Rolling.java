package cems.model;

import cems.model.internal.rolling.CapRule;
import cems.model.internal.rolling.Handover;
import cems.model.internal.rolling.HourlyPrices;
import java.util.function.Consumer;

/**
 * Solves a long case window by window. Each solve sees its window and a look-ahead, fixes the window, and hands on every
 * unit's output and hours on, off or starting, and every state of charge.
 *
 * <p>What is fixed may leave a later window with no schedule: a unit that must run is still within its minimum down
 * time, say. The hours before it are then reopened and solved with it as one longer window.
 *
 * <p>A cap holds for the whole case. Each solve may use a share of what is left of it: its share of the remaining demand
 * that renewables cannot meet. If that admits no schedule, it may use all that is left.
 */
public final class Rolling {
    /** Without an end to reopening, a year with one impossible hour would be solved in one piece to prove it. */
    private static final int MOST_HOURS_REOPENED = 336;

    private final Case whole;
    private final SolveOptions options;
    private final Stitching fixed;

    private Rolling(Case whole, SolveOptions options) {
        this.whole = whole;
        this.options = options;
        this.fixed = new Stitching(whole, MOST_HOURS_REOPENED);
    }

    /**
     * Solves the case. The gap, the time limit and progress are each window's own. A start schedule and start prices span
     * the whole case.
     */
    public static RollingResult solve(Case problem, Horizon horizon, SolveOptions options) {
        return solve(problem, horizon, options, window -> {});
    }

    /** The same, telling of each window as it is fixed. One that is reopened is told of again as part of a longer one. */
    public static RollingResult solve(Case problem, Horizon horizon, SolveOptions options, Consumer<Window> listener) {
        Require.that(
                options.start().map(start -> start.fits(problem)).orElse(true),
                "the start schedule is for a case of another size");
        Require.that(
                options.startPrices()
                        .map(prices -> prices.energyPerMwh().size() == problem.hours())
                        .orElse(true),
                "the start prices are for a case of another length");
        return new Rolling(problem, options).roll(horizon, listener);
    }

    private RollingResult roll(Horizon horizon, Consumer<Window> listener) {
        while (fixed.next().hour() < whole.hours()) {
            int from = fixed.next().hour();
            int end = (int) Math.min(whole.hours(), (long) from + horizon.windowHours() + horizon.lookAheadHours());
            int keepUntil = end == whole.hours() ? end : from + horizon.windowHours();
            Outcome outcome = attempt(end);
            // Each try reopens twice as many hours, so that few tries reach far.
            while (outcome instanceof Outcome.Infeasible
                    && fixed.reopen(from - fixed.next().hour() + 1)) {
                outcome = attempt(end);
            }
            if (!(outcome instanceof Solution solution)) {
                return new RollingResult(failure(outcome, end), fixed.windows());
            }
            listener.accept(fixed.add(solution, keepUntil));
        }
        return new RollingResult(fixed.solution(), fixed.windows());
    }

    private Outcome attempt(int end) {
        Outcome outcome = attempt(end, CapRule.FAIR_SHARE);
        boolean shared = CapRule.matters(whole) && end < whole.hours();
        return outcome instanceof Outcome.Infeasible && shared ? attempt(end, CapRule.ALL_THAT_IS_LEFT) : outcome;
    }

    private Outcome attempt(int end, CapRule caps) {
        if (options.stop().getAsBoolean()) {
            return new Outcome.NoSchedule("The run was stopped.");
        }
        Handover from = fixed.next();
        Case window = from.window(whole, end, caps);
        SolveOptions own = options;
        if (options.start().isPresent()) {
            own = own.withStart(Schedule.builder(window)
                    .copy(options.start().get(), from.hour(), 0, window.hours())
                    .build());
        }
        if (options.startPrices().isPresent()) {
            own = own.withStartPrices(HourlyPrices.cut(options.startPrices().get(), from.hour(), end));
        }
        return Solver.solve(window, own);
    }

    /** Only a window from the first hour on, which nothing fixed binds, proves the whole case infeasible. */
    private Outcome failure(Outcome last, int end) {
        int from = fixed.next().hour();
        String hours = "the hours from " + whole.time(from) + " to " + whole.time(end - 1);
        if (last instanceof Outcome.Infeasible infeasible) {
            return from == 0
                    ? infeasible
                    : new Outcome.NoSchedule("No schedule for " + hours + " follows on from the earlier windows. "
                            + infeasible.explanation());
        }
        return new Outcome.NoSchedule(
                "No schedule was found for " + hours + ". " + ((Outcome.NoSchedule) last).reason());
    }
}
