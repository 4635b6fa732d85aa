package cems.model.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BoundsTest {
    @Test
    void boundsCarryToLowerBidsAndAlongChordsButNeverUpward() {
        Bounds bounds = new Bounds();
        bounds.add(Pricing.at(0), 100);
        bounds.add(Pricing.at(-100), 200);
        bounds.add(Pricing.at(-25, ProbedTotal.CO2, 1), 900);
        assertEquals(125, bounds.at(-25));
        assertEquals(200, bounds.at(-150));
        assertEquals(Double.NEGATIVE_INFINITY, bounds.at(1));
    }
}
