package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.RandomCase.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker, prices, rolling horizons and sweeps on random networks, against the brute force. */
class NetworkPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 30);
    private static final double NUDGE_MW = 0.01;

    private int met;

    @Test
    void theCheckerPassesEachOptimumAtItsCost() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Case problem = RandomCase.of(seed, Scope.NETWORK, 2, 3);
            FixedDispatch.Result best = BruteForce.optimum(problem).orElse(null);
            if (best != null) {
                met++;
                Audit audit = Checker.check(problem, best.schedule());
                assertEquals(List.of(), audit.violations(), "seed " + seed);
                assertEquals(best.cost(), audit.totals().objective(), 1e-4, "seed " + seed);
            }
        }
        assertTrue(met > SEEDS / 3, "only " + met + " cases were feasible");
    }

    @Test
    void theCheckerRefusesACheaperOptimumOfWiderLines() {
        forFeasible(
                1,
                (problem, optimum) -> BruteForce.optimum(
                                withLines(problem, line -> limited(line, FlowLimit.NONE, FlowLimit.NONE)))
                        .map(loose -> Checker.check(problem, loose.schedule()))
                        .filter(audit -> audit.totals().objective() < optimum - 1)
                        .ifPresent(audit -> {
                            met++;
                            assertEquals(
                                    List.of(Rule.FLOW_LIMIT),
                                    audit.violations().stream()
                                            .map(Violation::rule)
                                            .distinct()
                                            .toList());
                        }));
        assertTrue(met > 0, "no line was ever full");
    }

    /** A price is a subgradient, so moving its demand either way costs at least what it says. */
    @Test
    void aBussPriceIsWhatMoreDemandThereCosts() {
        forFeasible(1, (drawn, optimum) -> {
            Case problem = convex(drawn);
            if (Route.AUTO.solve(problem) instanceof Solution solution && !isCapped(problem, solution.schedule())) {
                Prices prices = solution.prices().orElseThrow();
                for (int bus = 0; bus < problem.buses(); bus++) {
                    // A bus sheds no more than its demand, so more demand never costs more than shedding it.
                    double price = Math.min(prices.busPerMwh(bus, 1), problem.unservedPricePerMwh());
                    for (double mw :
                            problem.demandMw(bus, 1) > 0 ? new double[] {NUDGE_MW, -NUDGE_MW} : new double[0]) {
                        assertTrue(
                                cost(withDemand(problem, bus, mw))
                                        >= solution.totals().objective() + price * mw - 1e-4,
                                "bus " + bus);
                    }
                    met += Math.abs(prices.congestionPerMwh(bus, 1)) > 1 ? 1 : 0;
                }
            }
        });
        assertTrue(met > SEEDS / 4, "only " + met + " prices were congested");
    }

    @Test
    void aShadowPriceIsWhatAWiderLimitSaves() {
        forFeasible(1, (drawn, optimum) -> {
            Case problem = convex(drawn);
            if (Route.AUTO.solve(problem) instanceof Solution solution) {
                for (Line line : problem.network().orElseThrow().lines()) {
                    double price = solution.prices().orElseThrow().network().stream()
                            .flatMap(hour -> hour.shadowPrices().stream())
                            .filter(shadow -> shadow.corridor().equals(line.id()))
                            .mapToDouble(shadow -> Math.abs(shadow.perMwh()))
                            .sum();
                    for (double mw : new double[] {NUDGE_MW, -NUDGE_MW}) {
                        Case changed = withLines(
                                problem,
                                each -> each.equals(line)
                                        ? limited(line, widened(line.limit(), mw), widened(line.emergencyLimit(), mw))
                                        : each);
                        assertTrue(cost(changed) >= solution.totals().objective() - price * mw - 1e-4, line.id());
                    }
                    met += price > 1 ? 1 : 0;
                }
            }
        });
        assertTrue(met > SEEDS / 8, "only " + met + " limits had a price");
    }

    @Test
    void aRollingHorizonKeepsEveryRuleAndBracketsTheOptimum() {
        forFeasible(2, (problem, optimum) -> {
            if (Rolling.solve(problem, new Horizon(1, 1), Route.EXACT).outcome() instanceof Solution solution) {
                met++;
                Audit audit = Checker.check(problem, solution.schedule());
                assertEquals(List.of(), audit.violations());
                assertEquals(audit.totals().objective(), solution.totals().objective(), 1e-6);
                assertTrue(solution.bound() <= optimum + 0.01
                        && optimum <= solution.totals().objective() + 0.01);
                assertEquals(
                        problem.hours(),
                        solution.prices().orElseThrow().network().size());
            }
        });
        assertTrue(met > SEEDS / 3, "only " + met + " cases rolled to their end");
    }

    @Test
    void aSweepMovesTheBidAtEveryBusAndItsIntervalsHoldTheTrueEffect() {
        forFeasible(1, (problem, optimum) -> {
            SweepResult result = Sweep.of(List.of(0.0, -150.0))
                    .run(problem, SolveOptions.defaults().withThreads(1).withGap(0.05));
            Totals reference = optimumAt(problem, 0);
            for (SweepPoint point : result.points()) {
                Totals best = optimumAt(problem, point.bidPerMwh());
                double extra = windCurtailed(problem, reference) - windCurtailed(problem, best);
                double cost =
                        best.objective() + point.bidPerMwh() * windCurtailed(problem, best) - reference.objective();
                assertTrue(point.solution().bound() <= best.objective() + 1e-3);
                assertHolds(point.effect().provenCost().orElseThrow(), cost);
                assertHolds(point.effect().provenExtraMwh().orElseThrow(), extra);
                assertHolds(
                        point.effect().provenEmissions().get(Pollutant.CO2),
                        best.emissions().of(Pollutant.CO2)
                                - reference.emissions().of(Pollutant.CO2));
                met += extra > 0.01 ? 1 : 0;
            }
        });
        assertTrue(met > 0, "the bid never had an effect");
    }

    /** A link carries no more than all demand, and where that binds, more demand anywhere widens it. */
    private static boolean isCapped(Case problem, Schedule schedule) {
        return IntStream.range(0, problem.network().orElseThrow().links().size())
                .anyMatch(link -> Math.abs(schedule.linkMw(link, 1)) > problem.demandMw(1) - NUDGE_MW);
    }

    private static void assertHolds(Interval proven, double truth) {
        assertTrue(proven.low() <= truth + 1e-4 && truth - 1e-4 <= proven.high(), proven + " lacks " + truth);
    }

    private static Totals optimumAt(Case problem, double bid) {
        Case changed = problem.toBuilder()
                .renewables(problem.renewables().stream()
                        .map(source -> source.name().equals(Renewable.WIND) ? source.withBid(bid) : source)
                        .toList())
                .build();
        return Checker.check(changed, BruteForce.optimum(changed).orElseThrow().schedule())
                .totals();
    }

    private static double windCurtailed(Case problem, Totals totals) {
        return IntStream.range(0, problem.renewables().size())
                .filter(index -> problem.renewables().get(index).name().equals(Renewable.WIND))
                .mapToDouble(totals::curtailedMwh)
                .sum();
    }

    private static void forFeasible(int units, ObjDoubleConsumer<Case> property) {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Case problem = RandomCase.of(seed, Scope.NETWORK, units, 3);
            try {
                BruteForce.optimum(problem).ifPresent(best -> property.accept(problem, best.cost()));
            } catch (AssertionError | RuntimeException e) {
                failures.add("seed " + seed + ": " + e);
            }
        }
        assertEquals(List.of(), failures);
    }

    /** With no choice of commitment or of storage's direction, cost is convex in demand and in limits. */
    private static Case convex(Case problem) {
        Unit unit = problem.units().get(0);
        return Case.builder(RandomCase.START, new double[problem.hours()])
                .network(problem.network().orElseThrow(), Map.of())
                .demand(demand(problem))
                .renewables(problem.renewables())
                .hydro(problem.hydro())
                .units(List.of(Unit.builder(unit.id(), "gas")
                        .bus(unit.bus())
                        .minMw(0)
                        .maxMw(unit.maxMw())
                        .fuelCurve(unit.fuelCurve())
                        .fuelPricePerMmbtu(3)
                        .mustRun(true)
                        .build()))
                .build();
    }

    private static double cost(Case problem) {
        return BruteForce.optimum(problem).map(FixedDispatch.Result::cost).orElse(Double.POSITIVE_INFINITY);
    }

    private static double[][] demand(Case problem) {
        return IntStream.range(0, problem.buses())
                .mapToObj(bus -> IntStream.range(0, problem.hours())
                        .mapToDouble(hour -> problem.demandMw(bus, hour))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Case withDemand(Case problem, int bus, double moreMw) {
        double[][] demand = demand(problem);
        demand[bus][1] += moreMw;
        return problem.toBuilder().demand(demand).build();
    }

    private static Case withLines(Case problem, UnaryOperator<Line> change) {
        Network old = problem.network().orElseThrow();
        Network network = Network.of(
                        old.buses(), old.lines().stream().map(change).toList(), old.links(), old.interfaces())
                .withOutages(old.outages().stream()
                        .map(line -> old.lines().get(line).id())
                        .toList());
        return problem.toBuilder()
                .network(network, Map.of())
                .demand(demand(problem))
                .build();
    }

    private static Line limited(Line line, FlowLimit normal, FlowLimit emergency) {
        return new Line(
                line.id(),
                line.from(),
                line.to(),
                line.reactancePu(),
                line.phaseShiftDegrees(),
                normal,
                emergency,
                line.overflowPricePerMwh());
    }

    /** A limit that leaves no room either way cannot narrow. */
    private static FlowLimit widened(FlowLimit limit, double mw) {
        double[] forward = new double[3];
        double[] backward = new double[3];
        for (int hour = 0; hour < 3; hour++) {
            forward[hour] = limit.forwardMw(hour) + mw;
            backward[hour] = Math.max(-forward[hour], limit.backwardMw(hour) + mw);
        }
        return FlowLimit.hourly(forward, backward);
    }
}
