package cems.model.internal.sweep;

import cems.model.Effect;
import cems.model.EmissionSpread;
import cems.model.Emissions;
import cems.model.Simulation;
import cems.model.SimulationResult;
import cems.model.Solution;
import cems.model.SweepPoint;
import cems.model.SweepResult;
import cems.model.Totals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Simulates each bid on the same forecast. No bid takes another's schedule, since choosing between them would take
 * hindsight, and nothing is proven.
 */
public record SimulatedSweep(SweepPlan plan, BidCases cases, Simulation simulation) {
    /** A point for every bid, or the first failure. */
    public SweepResult run() {
        Map<Double, SimulationResult> results = new LinkedHashMap<>();
        for (double bid : plan.bids()) {
            SimulationResult result = simulation.run(cases.at(Pricing.at(bid)), plan.options());
            if (!(result.outcome() instanceof Solution found)) {
                return new SweepResult(plan.referenceBid(), List.of(), Optional.of(result.outcome()));
            }
            plan.tell(bid, "simulated, objective %,.0f, %.1f s", found.totals().objective(), found.seconds());
            results.put(bid, result);
        }
        Solution reference = Objects.requireNonNull(results.get(plan.referenceBid()))
                .outcome()
                .orElseThrow();
        return new SweepResult(
                plan.referenceBid(),
                results.entrySet().stream()
                        .map(each -> point(each.getKey(), each.getValue(), reference))
                        .toList(),
                Optional.empty());
    }

    private SweepPoint point(double bid, SimulationResult result, Solution reference) {
        Solution solution = result.outcome().orElseThrow();
        Totals totals = solution.totals();
        Footprint here = cases.footprint(totals, bid);
        Footprint there = cases.footprint(reference.totals(), plan.referenceBid());
        Emissions emitted = totals.emissions();
        Effect effect = new Effect(
                there.curtailedMwh() - here.curtailedMwh(),
                here.cost() - there.cost(),
                Optional.empty(),
                emitted.plus(there.emissions().times(-1)),
                cases.breakdown(solution).minus(cases.breakdown(reference)));
        return new SweepPoint(
                bid,
                solution,
                bid,
                cases.breakdown(solution),
                effect,
                new EmissionSpread(1, emitted, emitted),
                result.days());
    }
}
