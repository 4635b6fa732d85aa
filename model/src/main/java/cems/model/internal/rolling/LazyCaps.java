package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Horizon;
import cems.model.Pollutant;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.UnitTotals;
import cems.model.Window;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Rolls through a case without its caps, and again with those that the schedule broke, until it breaks none. So a cap that
 * the uncapped run keeps changes nothing.
 */
public final class LazyCaps {
    private final long beganNanos = System.nanoTime();
    private final Case whole;
    private final Horizon horizon;
    private final SolveOptions options;
    private final Consumer<Window> listener;
    private final EnumSet<Pollutant> enforced = EnumSet.noneOf(Pollutant.class);

    /** The way that the last run went, which is the next one's first guess. */
    private Trajectory last;

    private double lastCost;

    public LazyCaps(Case whole, Horizon horizon, SolveOptions options, Consumer<Window> listener) {
        this.whole = whole;
        this.horizon = horizon;
        this.options = options;
        this.listener = listener;
        this.last = Trajectory.even(whole);
    }

    /** The run that keeps every cap, or the first that fails. */
    public RollingResult run() {
        Optional<RollingResult> result = Optional.empty();
        while (result.isEmpty()) {
            result = attempt();
        }
        return result.get();
    }

    private Optional<RollingResult> attempt() {
        Case.Builder fewerCaps = whole.toBuilder();
        EnumSet.complementOf(enforced).forEach(pollutant -> fewerCaps.emissionCap(pollutant, Double.POSITIVE_INFINITY));
        Case problem = fewerCaps.build();
        Outlook outlook = new Outlook(problem, options, last, lastCost);
        RollingResult result = new Roll(problem, horizon, options, outlook).run(listener);
        if (!(result.outcome() instanceof Solution rolled)) {
            return Optional.of(result);
        }
        last = Trajectory.of(problem, Carryover.first(problem), problem, rolled.schedule());
        lastCost =
                rolled.totals().units().stream().mapToDouble(UnitTotals::cost).sum();
        List<Pollutant> broken = Budgets.capped(whole).stream()
                .filter(pollutant ->
                        rolled.totals().emissions().of(pollutant) > whole.emissionCap(pollutant) * (1 + 1e-9))
                .toList();
        if (enforced.addAll(broken)) {
            String names = broken.stream().map(Pollutant::name).collect(Collectors.joining(" and "));
            options.notices()
                    .accept(
                            "That schedule breaks the cap on " + names + ". The cap is now shared out over the whole"
                                    + " horizon, which can take a few times as long as that run did, and then the windows begin again.");
            return Optional.empty();
        }
        HorizonBound proof = HorizonBound.of(problem, rolled, last, outlook.relaxation(), options);
        Solution proven = new Solution(
                rolled.schedule(),
                rolled.totals(),
                Math.min(proof.bound(), rolled.totals().objective()),
                rolled.withinGap(),
                (System.nanoTime() - beganNanos) / 1e9,
                rolled.prices(),
                proof.multipliers());
        return Optional.of(new RollingResult(proven, result.windows()));
    }
}
