package cems.model;

import cems.model.internal.rolling.LazyCaps;
import java.util.function.Consumer;

/**
 * Solves a long case window by window. Each solve sees its window and a look-ahead, fixes the window, and hands on every
 * unit's output and hours on, off or starting, and every state of charge.
 *
 * <p>A relaxation of the whole horizon says how much stored energy, and how much of each cap, a window must leave to the
 * later ones. Its Lagrange multipliers prove a bound for the whole case. A cap plays no part until a run without it has
 * broken it.
 *
 * <p>A window that has no schedule, or is short of energy or reserve, is widened by up to 336 hours each way. The hours
 * before it are then reopened. {@link Shortage#in} names the cause of a shortage that stays.
 */
public final class Rolling {
    private Rolling() {}

    /**
     * Solves the case. The gap, the time limit and progress are each window's own. A start schedule and start prices span
     * the whole case.
     */
    public static RollingResult solve(Case problem, Horizon horizon, SolveOptions options) {
        return solve(problem, horizon, options, window -> {});
    }

    /**
     * The same, telling of each window as it is fixed. Hours are told of again if they are reopened, or if the run begins
     * anew because it broke a cap.
     */
    public static RollingResult solve(Case problem, Horizon horizon, SolveOptions options, Consumer<Window> listener) {
        Require.that(
                options.start().map(start -> start.fits(problem)).orElse(true),
                "the start schedule is for a case of another size");
        Require.that(
                options.startPrices()
                        .map(prices -> prices.energyPerMwh().size() == problem.hours())
                        .orElse(true),
                "the start prices are for a case of another length");
        return new LazyCaps(problem, horizon, options, listener).run();
    }
}
