package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sweeps of random tiny cases with every feature, at loose gaps, against brute force. */
class SweepPropertyTest {
    private static final int CASES = Integer.getInteger("cems.sweeps", 9);
    private static final Sweep SWEEP = Sweep.of(List.of(10.0, 0.0, -150.0));

    private int effects;
    private int missedBySchedules;
    private int excludingZero;

    /** The same case with so many units that never run that the solver takes it for a large one, and branches nowhere. */
    static Case padded(Case problem) {
        List<Unit> units = new ArrayList<>(problem.units());
        Case.Builder padded = problem.toBuilder();
        while (units.size() * problem.hours() <= 1000) {
            String id = "pad" + units.size();
            units.add(Unit.builder(id, "gas")
                    .minMw(1)
                    .maxMw(1)
                    .fuelPricePerMmbtu(1)
                    .build());
            padded.limit(id, 0, problem.hours(), 0);
        }
        return padded.units(units).build();
    }

    @Test
    void eachIntervalHoldsTheEffectBetweenTheOptimaByDecomposition() {
        for (int seed = 0; seed < CASES; seed++) {
            Case problem = windy(seed, 3, 3);
            hold(seed, problem, padded(problem), seed % 4 == 0 ? SWEEP.withTightening() : SWEEP);
        }
        assertTrue(missedBySchedules > 0, "the schedules found were optimal, so the intervals were not tried");
        assertTrue(excludingZero > effects / 4, excludingZero + " of " + effects + " effects are proven");
    }

    @Test
    void eachIntervalHoldsTheEffectBetweenTheOptimaByBranching() {
        for (int seed = 1000; seed < 1000 + CASES / 3; seed++) {
            Case problem = windy(seed, 2, 4);
            // Without a bid of zero, and with the reference at either end.
            hold(seed, problem, problem, Sweep.of(seed % 2 == 0 ? List.of(-5.0, -75.0) : List.of(40.0, 5.0)));
        }
        assertTrue(excludingZero > effects / 2, excludingZero + " of " + effects + " effects are proven");
    }

    /** With wind enough to compete with the units' minimum output, so that most bids have an effect. */
    private static Case windy(int seed, int units, int hours) {
        Case problem = RandomCase.of(seed, RandomCase.Scope.EVERYTHING, units, hours);
        double[] wind = new double[hours];
        Arrays.setAll(
                wind,
                hour -> hour % 2 == 1
                        ? Math.abs(problem.demandMw(hour))
                        : problem.renewables().get(0).availableMw(hour));
        return problem.toBuilder().wind(wind, 0).build();
    }

    private void hold(int seed, Case problem, Case swept, Sweep sweep) {
        SolveOptions loose = SolveOptions.defaults().withThreads(1).withGap(seed % 3 == 0 ? 0.05 : 0.5);
        SweepResult result = sweep.run(swept, loose);
        assertEquals(BruteForce.optimum(problem).isEmpty(), result.failure().isPresent(), "seed " + seed);
        if (result.failure().isPresent()) {
            return;
        }
        Totals reference = optimum(at(problem, result.referenceBid()));
        Effect before = result.points().get(0).effect();
        for (SweepPoint point : result.points()) {
            double bid = point.bidPerMwh();
            String where = "seed " + seed + ", bid " + bid;
            Totals optimum = optimum(at(problem, bid));
            Audit audit = Checker.check(at(swept, bid), point.solution().schedule());
            assertTrue(audit.passed() && point.solution().withinGap(), where);
            assertEquals(audit.totals().objective(), point.solution().totals().objective(), 1e-6, where);
            assertTrue(point.solution().bound() <= optimum.objective() + 1e-3, where);

            Effect effect = point.effect();
            double cost = cost(optimum, bid) - cost(reference, result.referenceBid());
            hold(effect.provenCost().orElseThrow(), effect.cost(), cost, where);
            double extra = reference.curtailedMwh(0) - optimum.curtailedMwh(0);
            hold(effect.provenExtraMwh().orElseThrow(), effect.extraMwh(), extra, where);
            for (Pollutant pollutant : Pollutant.values()) {
                double mass = optimum.emissions().of(pollutant)
                        - reference.emissions().of(pollutant);
                hold(effect.provenEmissions().get(pollutant), effect.emissions().of(pollutant), mass, where);
            }
            assertTrue(effect.extraMwh() >= before.extraMwh(), where);
            assertTrue(bid >= -5 || effect.cost() >= Math.min(0, before.cost()), where);
            before = effect;
        }
    }

    private void hold(Interval proven, double found, double truth, String where) {
        for (double value : new double[] {truth, found}) {
            assertTrue(
                    proven.low() <= value + 1e-4 && value - 1e-4 <= proven.high(),
                    where + ": " + proven + ", found " + found + ", true " + truth);
        }
        effects += Math.abs(truth) > 0.01 ? 1 : 0;
        missedBySchedules += Math.abs(found - truth) > 0.01 ? 1 : 0;
        excludingZero += proven.includesZero() ? 0 : 1;
    }

    private static double cost(Totals totals, double bid) {
        return totals.objective() + bid * totals.curtailedMwh(0);
    }

    private static Case at(Case problem, double bid) {
        return problem.toBuilder()
                .renewable(problem.renewables().get(0).withBid(bid))
                .build();
    }

    private static Totals optimum(Case problem) {
        return Checker.check(problem, BruteForce.optimum(problem).orElseThrow().schedule())
                .totals();
    }
}
