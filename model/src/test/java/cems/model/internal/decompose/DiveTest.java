package cems.model.internal.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.Checker;
import cems.model.SolveOptions;
import cems.model.Storage;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import cems.model.internal.solve.SyntheticFleet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiveTest {
    @Test
    void atNegativePricesItGivesStorageOneDirectionInEachHour() {
        Case calm = SyntheticFleet.of(3, 20, 48).build();
        double[] gale = IntStream.range(0, 48)
                .mapToDouble(t -> calm.demandMw(t) * (0.9 + 0.3 * Math.cos(t / 5.0)))
                .toArray();
        Case problem = calm.toBuilder()
                .renewables(List.of())
                .wind(gale, -150)
                .storage(List.of(battery("short", 400), battery("long", 1200)))
                .build();
        Instance instance = new Instance(problem);
        ProximalBundle bundle = new ProximalBundle(instance, SolverThreads.ALONE, InitialMultipliers.of(instance));
        IntStream.range(0, 60).forEach(round -> bundle.round());
        double bound = bundle.value();
        assertFalse(MixedHour.of(bundle.plants).isEmpty(), "the relaxation burns energy");

        Dispatched found = Dive.hasty(new Search(instance, SolveOptions.defaults(), System.nanoTime()), bundle)
                .run()
                .orElseThrow();

        assertEquals(List.of(), MixedHour.of(bundle.plants));
        assertEquals(
                List.of(), Checker.check(problem, found.costed().schedule()).violations());
        assertTrue(found.cost() >= bound);
    }

    private static Storage battery(String id, double mwh) {
        return new Storage(id, 400, 400, mwh, 0.9, 0.9, mwh / 2, mwh / 2, mwh / 2);
    }
}
