package cems.calibrate.internal.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** What real monitors do to clean records: wild hours, spells of substituted values, and holes. */
public final class Flaws {
    private static final double WILD_FUEL = 0.01;
    private static final double WILD_LOAD = 0.0003;
    private static final double SPELLS_PER_HOUR = 0.002;
    private static final int LONGEST_SPELL = 60;
    private static final double SUBSTITUTION_BIAS = 1.06;

    private Flaws() {}

    /** The records with flaws, the same for the same seed. */
    public static List<SyntheticHour> add(List<SyntheticHour> clean, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        List<SyntheticHour> flawed = new ArrayList<>();
        SyntheticHour.Quality spell = SyntheticHour.Quality.MEASURED;
        int spellEnd = 0;
        for (SyntheticHour hour : clean) {
            if (random.nextDouble() < SPELLS_PER_HOUR) {
                spell = random.nextInt(3) == 0 ? SyntheticHour.Quality.MISSING : SyntheticHour.Quality.SUBSTITUTED;
                spellEnd = flawed.size() + random.nextInt(1, LONGEST_SPELL);
            }
            if (flawed.size() < spellEnd) {
                flawed.add(hour.times(SUBSTITUTION_BIAS, spell));
            } else if (random.nextDouble() < WILD_FUEL) {
                flawed.add(hour.times(random.nextDouble(1.2, 2), hour.quality()));
            } else if (random.nextDouble() < WILD_LOAD) {
                flawed.add(new SyntheticHour(
                        hour.operatingTime(), 2 * hour.mw(), hour.heatMmbtu(), hour.masses(), hour.quality()));
            } else {
                flawed.add(hour);
            }
        }
        return flawed;
    }
}
