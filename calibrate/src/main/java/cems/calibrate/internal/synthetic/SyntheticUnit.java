package cems.calibrate.internal.synthetic;

import cems.model.Emissions;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Runs a unit at random within its limits, with noise that is correlated from hour to hour and some failed starts. */
public final class SyntheticUnit {
    private static final double FUEL_NOISE = 0.015;
    private static final double NOISE_MEMORY = 0.9;
    private static final double RATE_NOISE = 0.03;
    private static final double START_NOISE = 0.08;
    private static final double AT_A_LIMIT = 0.3;
    private static final double FAILED_STARTS = 0.06;

    private final Unit unit;
    private final Random random;
    private final List<SyntheticHour> hours = new ArrayList<>();
    private double drift;

    private SyntheticUnit(Unit unit, long seed) {
        this.unit = unit;
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** The unit's records, the same for the same seed. */
    public static List<SyntheticHour> run(Unit unit, int hours, long seed) {
        SyntheticUnit simulation = new SyntheticUnit(unit, seed);
        while (simulation.hours.size() < hours) {
            simulation.cycle();
        }
        return new ArrayList<>(simulation.hours.subList(0, hours));
    }

    private void cycle() {
        // A slow unit spends a third of its minimum down time warming up.
        int warmUp = unit.startupProfileMw().size() >= 3 ? unit.minDownHours() / 3 : 0;
        int coldAfter = unit.startTiers().get(unit.startTiers().size() - 1).afterHoursOff();
        int off = atLeast(unit.minDownHours() - warmUp, Math.max(10, coldAfter));
        hours.addAll(Collections.nCopies(off, SyntheticHour.OFF));
        StartTier tier = unit.startTiers().stream()
                .filter(each -> off + warmUp >= each.afterHoursOff())
                .reduce((warmer, colder) -> colder)
                .orElseThrow();
        if (random.nextDouble() < FAILED_STARTS) {
            hours.add(startHour(tier, 0, 0.3));
        } else {
            start(tier, warmUp);
            generate(atLeast(unit.minUpHours(), 10 + 2 * unit.minUpHours()));
        }
    }

    private int atLeast(int minimum, int meanExtra) {
        return minimum + (random.nextDouble() < AT_A_LIMIT ? 0 : (int) (meanExtra * random.nextExponential()));
    }

    private void start(StartTier tier, int warmUp) {
        List<Double> loads = new ArrayList<>(Collections.nCopies(warmUp, 0.0));
        loads.addAll(unit.startupProfileMw());
        double idleMw = unit.minMw() / 4;
        double total = loads.stream().mapToDouble(mw -> mw + idleMw).sum();
        double size = Math.exp(START_NOISE * random.nextGaussian());
        for (double mw : loads) {
            hours.add(startHour(tier, mw * (1 + RATE_NOISE * random.nextGaussian()), size * (mw + idleMw) / total));
        }
    }

    private static SyntheticHour startHour(StartTier tier, double mw, double share) {
        return new SyntheticHour(
                1, mw, share * tier.fuelMmbtu(), tier.emissions().times(share), SyntheticHour.Quality.MEASURED);
    }

    private void generate(int length) {
        double range = unit.maxMw() - unit.minMw();
        double above = 0;
        double target = range;
        for (int left = length; left > 0; left--) {
            if (random.nextDouble() < 0.25) {
                target = range * Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)));
            }
            above = Math.max(above - unit.rampDownMwPerHour(), Math.min(above + unit.rampUpMwPerHour(), target));
            above = Math.min(above, left * unit.rampDownMwPerHour());
            drift = NOISE_MEMORY * drift + Math.sqrt(1 - NOISE_MEMORY * NOISE_MEMORY) * random.nextGaussian();
            double mw = unit.minMw() + above;
            double heat = unit.fuelCurve().mmbtuAt(mw) * (1 + FUEL_NOISE * drift);
            Emissions masses = unit.emissionsPerMmbtu().times(heat * (1 + RATE_NOISE * random.nextGaussian()));
            hours.add(new SyntheticHour(1, mw, heat, masses, SyntheticHour.Quality.MEASURED));
        }
    }
}
