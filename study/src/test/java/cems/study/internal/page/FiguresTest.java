package cems.study.internal.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void fixedAgreesWithTheJdk() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double value = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(0, 10));
            int decimals = random.nextInt(4);
            assertEquals(String.format(Locale.ROOT, "%,." + decimals + "f", value), Figures.fixed(value, decimals));
        }
    }

    @Test
    void oddValuesReadWell() {
        assertEquals("0.00", Figures.fixed(-0.001, 2));
        assertEquals("–", Figures.whole(Double.NaN));
        assertEquals("-$1,250", Figures.dollars(-1250, 0));
        assertEquals("0.0594", Figures.brief(0.0594));
        assertEquals("100", Figures.brief(100));
        assertEquals("12,346", Figures.brief(12345.6));
        assertEquals("0", Figures.brief(1e-20));
    }
}
