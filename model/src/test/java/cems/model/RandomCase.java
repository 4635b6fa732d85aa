package cems.model;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded tiny cases, in which each feature is on or off by chance. All amounts are whole numbers. */
final class RandomCase {
    static final LocalDateTime START = LocalDateTime.of(2017, 1, 1, 0, 0);

    /** What a random case may hold. */
    enum Scope {
        /** Only what the paper has. */
        PAPER,
        /** Every feature of one bus. */
        EVERYTHING,
        /** The same on a network. */
        NETWORK
    }

    private final Random random;
    private final Scope scope;
    private final int hours;

    private RandomCase(long seed, Scope scope, int hours) {
        // Random's first draws are alike for neighbouring seeds.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.scope = scope;
        this.hours = hours;
    }

    static Case of(long seed, Scope scope, int units, int hours) {
        Case problem = new RandomCase(seed, scope, hours).build(units);
        return scope == Scope.NETWORK ? RandomNetwork.under(problem, seed) : problem;
    }

    private Case build(int count) {
        List<Unit> units = IntStream.range(0, count).mapToObj(this::unit).toList();
        int capacity = (int) units.stream().mapToDouble(Unit::maxMw).sum();
        double[] demand = hourly(capacity / 4, capacity + 10);
        if (feature(10)) {
            demand[between(0, hours - 1)] = -between(0, 5);
        }
        Case.Builder problem = Case.builder(START, demand)
                .units(units)
                .wind(hourly(0, capacity / 2), pick(0, -26, -150, 15))
                .unservedPrice(feature(8) ? Double.POSITIVE_INFINITY : pick(1000, 1000, 90));
        for (Pollutant pollutant : Pollutant.values()) {
            problem.emissionPrice(pollutant, pick(0, 0, pollutant == Pollutant.CO2 ? 20 : 1));
        }
        units.forEach(unit -> calendar(problem, unit));
        system(problem, capacity);
        if (feature(3)) {
            problem.hydro(List.of(hydro()));
        }
        return problem.build();
    }

    private void system(Case.Builder problem, int capacity) {
        if (feature(3)) {
            problem.reserve(hourly(0, capacity / 5), pick(Double.POSITIVE_INFINITY, 400, 400, 20));
        }
        if (feature(3)) {
            double[] available = hourly(0, capacity / 3);
            double[] least = Arrays.stream(available)
                    .map(mw -> pick(0, 0, Math.floor(mw / 4)))
                    .toArray();
            problem.renewable(new Renewable("solar", available, least, pick(0, -10, 5)));
        }
        if (feature(3)) {
            int energy = between(10, 60);
            int first = between(0, energy);
            double last = pick(0, first, energy / 2.0);
            problem.storage(List.of(new Storage(
                            "battery",
                            between(5, 30),
                            between(5, 30),
                            energy,
                            pick(1, 0.9, 0.5),
                            pick(1, 0.8),
                            first,
                            last,
                            pick(last, energy, energy))
                    .holdingReserve(pick(0, 1, 0.5, 2))));
        }
        if (feature(3)) {
            problem.spillPrice(pick(0, 30, 200));
        }
        for (Pollutant pollutant : Pollutant.values()) {
            if (feature(6)) {
                problem.emissionCap(pollutant, capacity * hours * between(10, 50) / 100.0);
            }
        }
    }

    private Hydro hydro() {
        int most = between(5, 30);
        int capacity = (int) pick(0, 10, 40);
        int split = between(1, hours - 1);
        Hydro plant = chance(2)
                ? Hydro.ofInflow(
                        "dam",
                        most,
                        hourly(2, most),
                        new Hydro.Reservoir(capacity, between(0, capacity), between(0, capacity / 3)))
                : Hydro.ofBudgets(
                        "dam",
                        most,
                        List.of(
                                new Hydro.Budget(split, between(2, most) * split),
                                new Hydro.Budget(hours - split, between(2, most) * (hours - split))));
        return chance(2) ? plant.withMinimum(hourly(0, 3)) : plant;
    }

    private void calendar(Case.Builder problem, Unit unit) {
        int from = between(0, hours - 1);
        if (!unit.mustRun() && feature(5)) {
            problem.limit(unit.id(), from, from + between(1, 2), 0);
        } else if (feature(8)) {
            problem.mustRun(unit.id(), from, from + between(1, 2));
        }
        if (feature(5)) {
            int begin = between(0, hours - 1);
            problem.limit(unit.id(), begin, begin + between(1, 3), between(Math.max(1, (int) unit.minMw()), (int)
                    unit.maxMw()));
        }
        if (feature(4)) {
            problem.fuelPrices(unit.id(), hourly(1, 7));
        }
    }

    private Unit unit(int index) {
        int min = chance(8) ? 0 : between(5, 40);
        int max = min + (min > 0 && chance(10) ? 0 : between(10, 70));
        List<Double> profile = IntStream.range(0, (int) pick(0, 0, 1, 2, 3))
                .mapToObj(step -> (double) between(0, min))
                .toList();
        Unit.Builder unit = Unit.builder("u" + index, "gas")
                .minMw(min)
                .maxMw(max)
                .fuelCurve(curve(min, max))
                .emissionsPerMmbtu(new Emissions(pick(0.05, 0.1), pick(0, 0.1), pick(0.02, 0.1)))
                .rampUpMwPerHour(chance(3) ? Double.POSITIVE_INFINITY : between(3, 50))
                .rampDownMwPerHour(chance(3) ? Double.POSITIVE_INFINITY : between(3, 50))
                .minUpHours(between(1, 3))
                .minDownHours(between(1, 3))
                .startupProfileMw(profile)
                .hotStart(between(0, 150), new Emissions(between(0, 10), between(0, 5), between(0, 5)))
                .fuelPricePerMmbtu(between(2, 5));
        if (chance(2)) {
            unit.startupFuelPricePerMmbtu(between(1, 6));
        }
        if (chance(2)) {
            int after = between(1, 4);
            unit.coldStart(after, pick(0.5, 1));
            if (feature(2)) {
                unit.coldStart(after + between(1, 2), 3);
            }
        }
        boolean mustRun = feature(12);
        return extras(unit, min, max)
                .mustRun(mustRun)
                .initialState(initialState(min, max, mustRun, profile.size()))
                .build();
    }

    private Unit.Builder extras(Unit.Builder unit, int min, int max) {
        return unit.startupLimitMw(feature(3) ? between(min, max) : Double.POSITIVE_INFINITY)
                .shutdownLimitMw(feature(3) ? between(min, max) : Double.POSITIVE_INFINITY)
                .variableCostPerMwh(feature(4) ? between(-3, 8) : 0)
                .variableCostSteps(
                        feature(3)
                                ? List.of(
                                        new CostStep(min, between(-9, 2)),
                                        new CostStep(min + between(1, 30), between(2, 12)))
                                : List.of())
                .shutdownCost(feature(3) ? between(0, 900) : 0)
                .startupCost(feature(3) ? between(0, 600) : 0);
    }

    private FuelCurve curve(int min, int max) {
        int slope = between(6, 11);
        FuelCurve curve = FuelCurve.line(slope, between(-10, 90));
        for (int mw = Math.max(1, min + between(-5, 20)); mw < max + 5 && feature(2); mw += between(5, 25)) {
            slope += between(0, 4);
            curve = curve.then(mw, slope);
        }
        return curve;
    }

    private InitialState initialState(int min, int max, boolean mustRun, int startupHours) {
        return switch (between(0, mustRun ? 3 : 6)) {
            case 0 -> new InitialState.Free();
            case 1 -> new InitialState.On(between(1, 4), OptionalDouble.empty());
            case 2, 3 -> new InitialState.On(between(1, 4), between(min, max));
            case 4 -> startupHours > 0 ? new InitialState.Starting(between(1, startupHours)) : new InitialState.Free();
            default -> new InitialState.Off(between(1, 5), chance(5));
        };
    }

    private boolean feature(int oneIn) {
        return scope != Scope.PAPER && chance(oneIn);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double[] hourly(int least, int most) {
        return IntStream.range(0, hours)
                .mapToDouble(hour -> between(least, most))
                .toArray();
    }
}
