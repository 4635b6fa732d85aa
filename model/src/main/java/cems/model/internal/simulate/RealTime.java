package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Method;
import cems.model.Outcome;
import cems.model.Prices;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.internal.instance.ReservePrice;
import cems.model.internal.rolling.Budgets;
import cems.model.internal.rolling.Carryover;
import cems.model.internal.rolling.HourlyPrices;
import cems.model.internal.rolling.Scarcity;
import java.util.Optional;

/** Dispatches one hour on what is known in it, with a short look-ahead, under a day's plan. */
final class RealTime {
    private final Case expected;
    private final PlanKeeper keeper;
    private final SolveOptions options;
    private final boolean reserveIsFirm;

    RealTime(Case expected, PlanKeeper keeper, SolveOptions options) {
        this.expected = expected;
        this.keeper = keeper;
        this.reserveIsFirm = ReservePrice.isFirm(expected);
        // The solves are too small to share among threads.
        this.options = options.withMethod(Method.AUTO).withThreads(1).withProgress(step -> {});
    }

    /** Solves the window that begins now. What the plan keeps of stores and caps is given up rather than fall short. */
    Outcome dispatch(DayPlan plan, Carryover now, Expectation known, int lookAheadHours) {
        int end = keeper.end(plan, now, lookAheadHours);
        boolean lastPlan = plan.end() == expected.hours();
        Case.Builder steered = now.window(expected, end, plan.storedBefore(end));
        if (lastPlan) {
            // No later plan can make up for an overdraft, so a price will not do.
            Budgets.share(expected, now, steered, plan.way(), now.hour() - plan.from(), end - plan.from());
        }
        Outcome first = solve(steered, plan, now, end, known, lastPlan ? Emissions.NONE : plan.capPrices(), options);
        if (lackMw(first) == 0) {
            return first;
        }
        // A small shortage may lie within the gap, though a quick unit could serve it.
        Outcome second = solve(
                now.window(expected, end),
                plan,
                now,
                end,
                known,
                plan.capPrices(),
                options.withGap(options.gap() / 100));
        return lackMw(second) < lackMw(first) - Scarcity.NOISE_MW ? second : first;
    }

    private double lackMw(Outcome outcome) {
        if (!(outcome instanceof Solution solution)) {
            return Double.POSITIVE_INFINITY;
        }
        double lack = reserveIsFirm
                ? Scarcity.lackMw(solution.schedule(), 0)
                : solution.schedule().unservedMw(0);
        return lack > Scarcity.NOISE_MW ? lack : 0;
    }

    private Outcome solve(
            Case.Builder window,
            DayPlan plan,
            Carryover now,
            int end,
            Expectation known,
            Emissions capPrices,
            SolveOptions own) {
        keeper.hold(plan, now, end, window);
        Case problem = known.put(expected, Budgets.priced(expected, window, capPrices), now.hour(), end)
                .build();
        SolveOptions warm = own;
        if (plan.solution().prices().isPresent()) {
            Prices planned =
                    HourlyPrices.cut(plan.solution().prices().get(), now.hour() - plan.from(), end - plan.from());
            warm = warm.withStartPrices(HourlyPrices.withCaps(planned, Emissions.NONE));
        }
        Outcome outcome = Solver.solve(problem, warm);
        if (!(outcome instanceof Solution found)) {
            return outcome;
        }
        return new Solution(
                found.schedule(),
                found.totals(),
                found.bound(),
                found.withinGap(),
                found.seconds(),
                found.prices()
                        .map(prices -> HourlyPrices.withCaps(
                                prices, prices.capPerMass().plus(capPrices))),
                Optional.empty());
    }
}
