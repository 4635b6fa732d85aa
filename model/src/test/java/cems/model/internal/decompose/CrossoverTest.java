package cems.model.internal.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.SolveOptions;
import cems.model.Storage;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Search;
import cems.model.internal.solve.SyntheticFleet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    private static final int TURNS = 3;

    @Test
    void overFiveDaysItLeavesLessOfTheGapThanAsManyDivesAlone() {
        double crossed = 0;
        double dived = 0;
        for (int seed = 0; seed < 3; seed++) {
            Case problem = SyntheticFleet.of(seed, 50, 120).build();
            crossed += after(problem, Decomposition::crossOver).gap();
            dived += after(problem, Decomposition::diveCarefully).gap();
        }
        assertTrue(crossed < dived, crossed + " against " + dived);
    }

    @Test
    void theChildKeepsEveryRuleOfStorageReserveAndANetwork() {
        double[] reserve = new double[48];
        Arrays.fill(reserve, 100);
        Case problem = SyntheticFleet.onATriangle(SyntheticFleet.of(1, 12, 48).build()).toBuilder()
                .unservedPrice(100)
                .reserve(reserve, 500)
                .storage(List.of(new Storage("battery", 50, 50, 200, 0.92, 0.92, 100, 100, 100).atBus("1")))
                .build();
        Search search = after(problem, Decomposition::crossOver);

        Audit audit =
                Checker.check(problem, search.incumbent().orElseThrow().costed().schedule());

        assertEquals(List.of(), audit.violations());
        assertEquals(audit.totals().objective(), search.objective(), 0.01);
        assertTrue(search.objective() < after(problem, steps -> {}).objective());
    }

    /** Dives once, and then takes a step a few times. Partial pricing in those dives must never reach the bound. */
    private static Search after(Case problem, Consumer<Decomposition> step) {
        Search search =
                new Search(new Instance(problem), SolveOptions.defaults().withGap(0), System.nanoTime());
        Decomposition steps = new Decomposition(search, SolverThreads.ALONE);
        steps.relax();
        double bound = search.bound();
        steps.diveHastily();
        for (int turn = 0; turn < TURNS; turn++) {
            step.accept(steps);
        }
        assertEquals(bound, search.bound());
        return search;
    }
}
