package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.RandomCase.Scope;
import cems.model.internal.branch.TreeBounds;
import cems.model.internal.mps.MpsWriter;
import cems.model.internal.solve.Engine;
import cems.testing.Cbc;
import cems.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method against the brute force. {@code -Dseeds=5000} searches longer, and {@code -Dfirst.seed} elsewhere. */
class SolverPropertyTest {
    private static final int FIRST = Integer.getInteger("first.seed", 0);
    private static final int SEEDS = Integer.getInteger("seeds", 100);

    /** Units and hours, in turn. */
    private static final int[][] SIZES = {{2, 4}, {1, 8}, {2, 5}, {3, 3}};

    private static final int[] NETWORK_SIZE = {2, 3};

    private record Trial(int seed, Case problem, double optimum) {
        double tolerance() {
            return 0.01 + 1e-6 * Math.abs(optimum);
        }
    }

    private static final Map<Scope, List<Trial>> TRIALS = new EnumMap<>(Scope.class);

    @ParameterizedTest
    @EnumSource
    void findsTheOptimumWithEveryFeature(Route route) {
        forAll(Scope.EVERYTHING, trial -> assertOptimal(trial, route.solve(trial.problem())));
    }

    @ParameterizedTest
    @EnumSource
    void findsTheOptimumOnANetwork(Route route) {
        forAll(Scope.NETWORK, trial -> assertOptimal(trial, route.solve(trial.problem())));
    }

    @Test
    void theLiteralEquationsFindTheOptimumOfThePapersModel() {
        forAll(
                Scope.PAPER,
                trial -> assertOptimal(trial, Solver.solve(trial.problem(), Route.EXACT.withMethod(Method.LITERAL))));
    }

    @ParameterizedTest
    @EnumSource
    void theLagrangianBoundIsNeverAboveTheOptimum(Scope scope) {
        forAll(scope, trial -> {
            double bound = Engine.relax(trial.problem(), SolveOptions.defaults())
                    .map(Engine.Relaxation::bound)
                    .orElse(Double.POSITIVE_INFINITY);
            assertTrue(bound <= trial.optimum() + trial.tolerance(), bound + " is above " + trial.optimum());
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"EVERYTHING", "NETWORK"})
    void cbcFindsTheOptimumInOurMps(Scope scope, @TempDir Path folder) {
        Needs.program("cbc");
        forAll(scope, trial -> {
            if (trial.seed() % 3 == 0 && Double.isFinite(trial.optimum())) {
                assertEquals(trial.optimum(), cbc(trial.problem(), folder), trial.tolerance());
            }
        });
    }

    @Test
    void cutsAndBranchesRaiseTheBoundButNeverAboveTheOptimum() {
        List<Double> byCuts = new ArrayList<>();
        List<Double> byBranches = new ArrayList<>();
        forAll(Scope.EVERYTHING, trial -> {
            if (Double.isFinite(trial.optimum())) {
                TreeBounds bounds = TreeBounds.of(trial.problem());
                assertTrue(
                        bounds.tree() <= trial.optimum() + trial.tolerance(), bounds + " against " + trial.optimum());
                byCuts.add(bounds.cutRoot() - bounds.lagrangian());
                byBranches.add(bounds.tree() - bounds.cutRoot());
            }
        });
        assertTrue(byCuts.stream().filter(gain -> gain > 1).count() > SEEDS / 10, "cuts were hardly tried");
        assertTrue(byBranches.stream().filter(gain -> gain > 1).count() > SEEDS / 30, "branches were hardly tried");
    }

    private static void assertOptimal(Trial trial, Outcome outcome) {
        if (Double.isInfinite(trial.optimum())) {
            assertFalse(assertInstanceOf(Outcome.Infeasible.class, outcome)
                    .explanation()
                    .isBlank());
            return;
        }
        Solution solution = outcome.orElseThrow();
        assertEquals(trial.optimum(), solution.totals().objective(), trial.tolerance());
        assertEquals(trial.optimum(), solution.bound(), trial.tolerance(), "the bound");
        Prices prices = solution.prices().orElseThrow();
        for (int index = 0; index < trial.problem().renewables().size(); index++) {
            Renewable source = trial.problem().renewables().get(index);
            for (int hour = 0; hour < trial.problem().hours(); hour++) {
                double curtailed = solution.schedule().curtailedMw(index, hour);
                if (curtailed > 0.01 && curtailed < source.availableMw(hour) - source.minimumMw(hour) - 0.01) {
                    assertEquals(
                            source.bidPerMwh(),
                            prices.busPerMwh(trial.problem().bus(source.bus()), hour),
                            1e-4,
                            "the price while curtailing in hour " + hour);
                }
            }
        }
    }

    private static double cbc(Case problem, Path folder) {
        Path mps = folder.resolve("case.mps");
        try {
            try (Writer out = Files.newBufferedWriter(mps, StandardCharsets.UTF_8)) {
                MpsWriter.write(problem, out);
            }
            return Cbc.optimum(mps);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void forAll(Scope scope, Consumer<Trial> property) {
        List<String> failures = new ArrayList<>();
        for (Trial trial : TRIALS.computeIfAbsent(scope, SolverPropertyTest::trials)) {
            try {
                property.accept(trial);
            } catch (AssertionError | RuntimeException e) {
                failures.add("seed " + trial.seed() + ": " + e);
            }
        }
        assertEquals(List.of(), failures, failures.size() + " failed");
    }

    private static List<Trial> trials(Scope scope) {
        return IntStream.range(FIRST, FIRST + (scope == Scope.NETWORK ? SEEDS / 2 : SEEDS))
                .mapToObj(seed -> {
                    int[] size = scope == Scope.NETWORK ? NETWORK_SIZE : SIZES[seed % SIZES.length];
                    Case problem = RandomCase.of(seed, scope, size[0], size[1]);
                    return new Trial(
                            seed,
                            problem,
                            BruteForce.optimum(problem)
                                    .map(FixedDispatch.Result::cost)
                                    .orElse(Double.POSITIVE_INFINITY));
                })
                .toList();
    }
}
