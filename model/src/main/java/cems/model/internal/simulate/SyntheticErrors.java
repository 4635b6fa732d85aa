package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.Renewable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;

/** A case's values, each multiplied by a seeded error that persists from hour to hour. */
public final class SyntheticErrors implements Expectation {
    private final Case base;
    private final double[] demandFactor;
    private final Map<String, double[]> factorByName = new HashMap<>();

    public SyntheticErrors(Case base, double demandError, double sourceError, double persistence, long seed) {
        this.base = base;
        SplittableRandom seeds = new SplittableRandom(seed);
        demandFactor = factors(demandError, persistence, seeds.nextLong());
        for (Renewable source : base.renewables()) {
            factorByName.computeIfAbsent(source.name(), name -> factors(sourceError, persistence, seeds.nextLong()));
        }
    }

    private double[] factors(double size, double persistence, long seed) {
        // Random's normal numbers are specified, and so are the same on every JDK.
        Random random = new Random(seed);
        double[] factors = new double[base.hours()];
        double z = random.nextGaussian();
        for (int hour = 0; hour < factors.length; hour++) {
            factors[hour] = Math.max(0, 1 + size * z);
            z = persistence * z + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
        }
        return factors;
    }

    @Override
    public double demandMw(int bus, int hour) {
        return base.demandMw(bus, hour) * demandFactor[hour];
    }

    @Override
    public double availableMw(int source, int hour) {
        return base.renewables().get(source).availableMw(hour) * factor(source, hour);
    }

    @Override
    public double minimumMw(int source, int hour) {
        return base.renewables().get(source).minimumMw(hour) * factor(source, hour);
    }

    @Override
    public double reserveMw(int hour) {
        return base.reserveMw(hour);
    }

    private double factor(int source, int hour) {
        return Objects.requireNonNull(
                factorByName.get(base.renewables().get(source).name()))[hour];
    }
}
