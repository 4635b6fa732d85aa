package cems.model.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Progress;
import cems.model.internal.solve.SyntheticFleet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StallTest {
    @Test
    void aFlatGapIsToldOnceWithItsCauseAndARemedy() {
        List<String> notices = noticesOf(second -> 0.005);

        assertEquals(1, notices.size());
        assertTrue(notices.get(0).contains("stalled at 0.50% after 20 s"), notices.get(0));
        assertTrue(notices.get(0).contains("meet a net demand as low as"), notices.get(0));
        assertTrue(notices.get(0).contains("--gap 0.0055 or a --time-limit"), notices.get(0));
    }

    @Test
    void aGapThatKeepsFallingOrIsProvenIsNotTold() {
        assertEquals(List.of(), noticesOf(second -> 0.001 + 0.1 / second));
        assertEquals(List.of(), noticesOf(second -> 0.0005));
    }

    private static List<String> noticesOf(IntToDoubleFunction gapAt) {
        Stall stall = new Stall(SyntheticFleet.of(1, 5, 24).build(), 0.001);
        return IntStream.rangeClosed(1, 600)
                .mapToObj(second -> stall.notice(new Progress(second, 1000, 1000 * (1 - gapAt.applyAsDouble(second)))))
                .flatMap(notice -> notice.stream())
                .toList();
    }
}
