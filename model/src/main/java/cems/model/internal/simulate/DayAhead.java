package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.Outcome;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.internal.rolling.Carryover;
import cems.model.internal.rolling.Outlook;
import cems.model.internal.rolling.Parts;
import cems.model.internal.rolling.Trajectory;
import java.util.stream.IntStream;

/** Commits the fleet on the forecast, from where the units really are. */
final class DayAhead {
    /** What a plan pays for breaking a rule of the whole system that the forecast leaves no way to keep. */
    private static final double LAST_RESORT_PER_MWH = 10_000;

    private final Case expected;
    private final SolveOptions options;
    private final Outlook outlook;

    DayAhead(Case expected, SolveOptions options) {
        this.expected = expected;
        this.options = options;
        this.outlook = Outlook.of(expected, options);
    }

    /**
     * Plans the hours from now to just before {@code end}. A forecast that admits no schedule may yet be wrong, so it gets a
     * plan that spills or falls short, and real time decides.
     */
    Outcome commit(Carryover now, int end, Expectation values) {
        outlook.correct(now);
        Outcome outcome = solve(outlook.window(now, end).toBuilder(), now, end, values);
        if (!(outcome instanceof Outcome.Infeasible)) {
            return outcome;
        }
        Case strict =
                values.put(expected, now.window(expected, end), now.hour(), end).build();
        Case lenient = strict.toBuilder()
                .spillPrice(allowed(strict.spillPricePerMwh()))
                .unservedPrice(allowed(strict.unservedPricePerMwh()))
                .reserve(
                        IntStream.range(0, strict.hours())
                                .mapToDouble(strict::reserveMw)
                                .toArray(),
                        allowed(strict.reserveShortfallPricePerMwh()))
                .build();
        return Solver.solve(lenient, Parts.options(options, options.startPrices(), lenient, now.hour()));
    }

    DayPlan plan(Carryover now, Solution solution) {
        Case part =
                now.window(expected, now.hour() + solution.schedule().hours()).build();
        return new DayPlan(now.hour(), solution, Trajectory.of(expected, now, part, solution.schedule()));
    }

    private Outcome solve(Case.Builder window, Carryover now, int end, Expectation values) {
        Case day = values.put(expected, window, now.hour(), end).build();
        return Solver.solve(day, Parts.options(options, options.startPrices(), day, now.hour()));
    }

    private static double allowed(double price) {
        return Double.isFinite(price) ? price : LAST_RESORT_PER_MWH;
    }
}
