package cems.calibrate.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both ways of selecting agree with a sort. */
class SampleTest {
    @Test
    void everyRankIsThatOfTheSortedValues() {
        double[] values = new Random(1).ints(1500, -400, 400).asDoubleStream().toArray();
        Sample sample = new Sample();
        Arrays.stream(values).forEach(sample::add);
        sample.add(Double.NaN);
        Arrays.sort(values);
        for (int rank = 1; rank <= values.length; rank++) {
            assertEquals(values[rank - 1], sample.smallest(rank));
        }
    }

    @Test
    void theIntervalOfAMedianHasTheTextbookRanks() {
        List<Integer> twenty = IntStream.rangeClosed(1, 20).boxed().toList();

        assertEquals(
                new ConfidenceInterval(10.5, 6, 15),
                Sample.of(twenty, value -> value).medianInterval());
        assertTrue(Double.isNaN(
                Sample.of(twenty.subList(0, 5), value -> value).medianInterval().low()));
    }
}
