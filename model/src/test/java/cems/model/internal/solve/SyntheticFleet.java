package cems.model.internal.solve;

import cems.model.Bus;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.FlowLimit;
import cems.model.FuelCurve;
import cems.model.Line;
import cems.model.Network;
import cems.model.Unit;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded synthetic cases that are too large for brute force. */
public final class SyntheticFleet {
    private SyntheticFleet() {}

    /** A fleet with a daily load and gusty wind that bids -35. */
    public static Case.Builder of(long seed, int units, int hours) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Unit> fleet = IntStream.range(0, units)
                .mapToObj(g -> unit("u" + g, random).build())
                .toList();
        double capacity = fleet.stream().mapToDouble(Unit::maxMw).sum();
        double[] demand = new double[hours];
        double[] wind = new double[hours];
        Arrays.setAll(demand, t -> capacity * (0.55 + 0.2 * Math.sin(t * Math.PI / 12)));
        Arrays.setAll(wind, t -> capacity * (0.2 + 0.15 * Math.cos(t / 5.0) + 0.03 * random.nextDouble()));
        return Case.builder(LocalDateTime.of(2017, 1, 1, 0, 0), demand)
                .units(fleet)
                .wind(wind, -35);
    }

    /** All demand is at one corner, and the wind at another. */
    public static Case onATriangle(Case plain) {
        List<Bus> buses = List.of(new Bus("0"), new Bus("1"), new Bus("2"));
        List<Line> lines = IntStream.range(0, 3)
                .mapToObj(i -> new Line("l" + i, "" + i, "" + (i + 1) % 3, 0.1, FlowLimit.of(0.6 * plain.demandMw(0))))
                .toList();
        double[] demand =
                IntStream.range(0, plain.hours()).mapToDouble(plain::demandMw).toArray();
        return plain.toBuilder()
                .network(Network.of(buses, lines, List.of(), List.of()).withAllOutages(), Map.of("0", demand))
                .units(IntStream.range(0, plain.units().size())
                        .mapToObj(g ->
                                plain.units().get(g).toBuilder().bus("" + g % 3).build())
                        .toList())
                .renewables(List.of(plain.renewables().get(0).atBus("1")))
                .build();
    }

    /** A unit with slow ramps, a bent fuel curve and three start-up tiers, in a free initial state. */
    public static Unit.Builder unit(String id, SplittableRandom random) {
        double max = random.nextDouble(50, 400);
        double min = max * random.nextDouble(0.2, 0.6);
        double slope = random.nextDouble(6, 11);
        return Unit.builder(id, "gas")
                .minMw(min)
                .maxMw(max)
                .fuelCurve(FuelCurve.line(slope, max * random.nextDouble())
                        .then(random.nextDouble(min, max), slope + random.nextDouble()))
                .fuelPricePerMmbtu(random.nextDouble(2, 4))
                .emissionsPerMmbtu(new Emissions(0.06, 0, 0))
                .rampUpMwPerHour(max * random.nextDouble(0.08, 0.7))
                .rampDownMwPerHour(max * random.nextDouble(0.08, 0.7))
                .minUpHours(random.nextInt(1, 9))
                .minDownHours(random.nextInt(1, 7))
                .startupProfileMw(
                        random.doubles(random.nextInt(4), 0, min).boxed().toList())
                .hotStart(max * random.nextDouble(3), Emissions.NONE)
                .coldStart(random.nextInt(2, 8), 0.5)
                .coldStart(random.nextInt(8, 20), 1.5);
    }
}
