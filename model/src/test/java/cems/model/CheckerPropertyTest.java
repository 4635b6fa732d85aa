package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Commitments.Step;
import cems.model.RandomCase.Scope;
import cems.model.internal.check.Completion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker against the brute force, on seeded random cases. */
class CheckerPropertyTest {
    private static final Set<Rule> OF_STATES =
            Set.of(Rule.START_SEQUENCE, Rule.MIN_UP, Rule.MIN_DOWN, Rule.OUTAGE, Rule.MUST_RUN);

    @Test
    void passesEachOptimumAtItsCostAlsoWhenOnlyRoundedOutputsAreGiven() {
        int feasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Case problem = RandomCase.of(seed, Scope.EVERYTHING, 2, 4);
            FixedDispatch.Result best = BruteForce.optimum(problem).orElse(null);
            if (best != null) {
                feasible++;
                Audit audit = Checker.check(problem, best.schedule());
                assertEquals(List.of(), audit.violations(), "seed " + seed);
                assertEquals(best.cost(), audit.totals().objective(), 1e-4, "seed " + seed);

                Schedule bare = Completion.withFullReserve(problem, rounded(problem, best.schedule()));
                Audit completed = Checker.check(problem, Completion.balanced(problem, bare));
                assertEquals(List.of(), completed.violations(), "seed " + seed);
                assertEquals(best.cost(), completed.totals().objective(), 5, "seed " + seed);
            }
        }
        assertTrue(feasible > 150, "only " + feasible + " cases were feasible");
    }

    @Test
    void allowsExactlyTheSequencesOfStatesThatAUnitCanWalk() {
        for (int seed = 0; seed < 300; seed++) {
            Case drawn = RandomCase.of(seed, Scope.EVERYTHING, 1, 5);
            Unit unit = drawn.units().get(0);
            List<Double> idle = Collections.nCopies(unit.startupProfileMw().size(), 0.0);
            Case problem = drawn.toBuilder()
                    .units(List.of(unit.toBuilder().startupProfileMw(idle).build()))
                    .build();
            Set<List<UnitState>> passed = new HashSet<>();
            for (int code = 0; code < 243; code++) {
                List<UnitState> states = new ArrayList<>();
                Schedule.Builder schedule = Schedule.builder(problem);
                for (int hour = 0, rest = code; hour < 5; hour++, rest /= 3) {
                    states.add(UnitState.values()[rest % 3]);
                    schedule.unit(0, hour, states.get(hour), 0);
                }
                if (Checker.check(problem, schedule.build()).violations().stream()
                        .map(Violation::rule)
                        .noneMatch(OF_STATES::contains)) {
                    passed.add(states);
                }
            }
            Set<List<UnitState>> walked = Commitments.of(problem, 0).stream()
                    .map(walk -> walk.stream().map(Step::state).toList())
                    .collect(Collectors.toSet());
            assertEquals(walked, passed, "seed " + seed);
        }
    }

    @Test
    void refusesEveryChangeThatIsCheaperThanTheOptimum() {
        Set<Rule> caught = EnumSet.noneOf(Rule.class);
        for (int seed = 0; seed < 300; seed++) {
            Case problem = RandomCase.of(seed, Scope.EVERYTHING, 2, 4);
            FixedDispatch.Result best = BruteForce.optimum(problem).orElse(null);
            Random random = new Random(seed);
            for (int trial = 0; best != null && trial < 60; trial++) {
                Audit audit = Checker.check(problem, changed(problem, best.schedule(), random));
                if (audit.totals().objective() < best.cost() - 5) {
                    assertFalse(audit.passed(), "seed " + seed + ", trial " + trial);
                    audit.violations().forEach(violation -> caught.add(violation.rule()));
                }
            }
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Rule.FLOW_LIMIT)), caught);
    }

    private static Schedule changed(Case problem, Schedule best, Random random) {
        Schedule.Builder schedule = Schedule.builder(problem).copy(best, 0, 0, problem.hours());
        int unit = random.nextInt(problem.units().size());
        int hour = random.nextInt(problem.hours());
        double step = random.nextInt(41) - 20;
        switch (random.nextInt(5)) {
            case 4 ->
                IntStream.range(0, problem.hydro().size())
                        .forEach(plant -> schedule.hydroMw(plant, hour, best.hydroMw(plant, hour) + step));
            case 0 -> schedule.unit(unit, hour, best.state(unit, hour), best.mw(unit, hour) + step);
            case 1 ->
                schedule.unit(
                        unit,
                        hour,
                        UnitState.values()[random.nextInt(3)],
                        pickOutput(problem.units().get(unit), random));
            case 2 ->
                IntStream.range(0, problem.storage().size())
                        .forEach(plant -> schedule.storage(
                                plant, hour, best.chargeMw(plant, hour), best.dischargeMw(plant, hour) + step));
            default -> {
                return schedule.curtailedMw(0, hour, best.curtailedMw(0, hour) + step)
                        .unservedMw(hour, best.unservedMw(hour) + (random.nextBoolean() ? step : 0))
                        .spilledMw(hour, best.spilledMw(hour) - (random.nextBoolean() ? step : 0))
                        .build();
            }
        }
        return Completion.balanced(problem, schedule.build());
    }

    private static double pickOutput(Unit unit, Random random) {
        return new double[] {0, unit.minMw(), unit.maxMw()}[random.nextInt(3)];
    }

    private static Schedule rounded(Case problem, Schedule exact) {
        DoubleUnaryOperator round = mw -> Math.round(mw * 1000) / 1000.0;
        Schedule.Builder schedule = Schedule.builder(problem);
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (int unit = 0; unit < problem.units().size(); unit++) {
                schedule.unit(unit, hour, exact.state(unit, hour), round.applyAsDouble(exact.mw(unit, hour)));
            }
            for (int plant = 0; plant < problem.storage().size(); plant++) {
                schedule.storage(
                        plant,
                        hour,
                        round.applyAsDouble(exact.chargeMw(plant, hour)),
                        round.applyAsDouble(exact.dischargeMw(plant, hour)));
            }
            for (int plant = 0; plant < problem.hydro().size(); plant++) {
                schedule.hydroMw(plant, hour, round.applyAsDouble(exact.hydroMw(plant, hour)));
            }
        }
        return schedule.build();
    }
}
