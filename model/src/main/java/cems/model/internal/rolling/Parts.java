package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Outcome;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.SolveOptions;
import cems.model.internal.search.Effort;
import cems.model.internal.solve.Engine;
import java.util.Optional;

/** How a part of the horizon is solved. */
public final class Parts {
    /** Beyond so many unit-hours, even the root of the whole MILP can take minutes. */
    private static final int MOST_FOR_BRANCHING = 5000;

    private static final int NEIGHBOURHOOD = 160;
    private static final int NODES = 200;

    private Parts() {}

    /** The whole horizon's options for the part that begins at this hour: its hours of any start and multipliers. */
    public static SolveOptions options(SolveOptions whole, Optional<Prices> multipliers, Case part, int from) {
        SolveOptions own = whole;
        if (whole.start().isPresent()) {
            own = own.withStart(Schedule.builder(part)
                    .copy(whole.start().get(), from, 0, part.hours())
                    .build());
        }
        return multipliers.isPresent()
                ? own.withStartPrices(HourlyPrices.cut(multipliers.get(), from, from + part.hours()))
                : own;
    }

    /** Solves with an effort that is limited by counts, so that it ends even where the gap cannot be proven. */
    static Outcome solveBriefly(Case part, SolveOptions options) {
        int nodes = part.units().size() * part.hours() <= MOST_FOR_BRANCHING ? NODES : 0;
        return Engine.solve(part, options, Effort.upTo(NEIGHBOURHOOD, nodes));
    }
}
