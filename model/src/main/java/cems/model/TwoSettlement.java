package cems.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one resource earns in a simulation, in dollars, at its own bus. Its day-ahead energy and reserve are paid the
 * day-ahead prices, and what it then gives more or less is settled at real time's.
 *
 * @param kind {@code unit}, {@code renewable}, {@code storage} or {@code hydro}
 * @param realTimeRevenue for the difference alone, so often below 0
 * @param cost of what it really did, as in a {@link Settlement}. Only a unit has any
 */
public record TwoSettlement(
        String id,
        String kind,
        double dayAheadMwh,
        double realTimeMwh,
        double dayAheadRevenue,
        double realTimeRevenue,
        double cost) {
    /** One resource's amount in an hour of a case's schedule. */
    private interface Amount {
        double mw(Case problem, Schedule schedule, int hour);
    }

    private record Market(Case problem, Schedule schedule, Prices prices) {}

    /** Settles units, sources, storage and hydro, in the order of the case. Empty if the result lacks either's prices. */
    public static List<TwoSettlement> of(Case actual, SimulationResult result) {
        if (!(result.outcome() instanceof Solution real)
                || real.prices().isEmpty()
                || result.dayAheadPrices().isEmpty()) {
            return List.of();
        }
        Market[] both = {
            new Market(
                    result.expected(),
                    result.dayAhead(),
                    result.dayAheadPrices().get()),
            new Market(actual, real.schedule(), real.prices().get())
        };
        List<Settlement> costs =
                Settlement.of(actual, real.schedule(), real.prices().get());
        Amount none = (problem, schedule, hour) -> 0;
        List<TwoSettlement> settled = new ArrayList<>();
        IntStream.range(0, actual.units().size())
                .forEach(i -> settled.add(settle(
                        actual.units().get(i).id(),
                        "unit",
                        actual.units().get(i).bus(),
                        costs.get(i).cost(),
                        both,
                        (problem, schedule, hour) -> schedule.mw(i, hour),
                        (problem, schedule, hour) -> schedule.reserveMw(i, hour))));
        IntStream.range(0, actual.renewables().size())
                .forEach(i -> settled.add(settle(
                        actual.renewables().get(i).id(),
                        "renewable",
                        actual.renewables().get(i).bus(),
                        0,
                        both,
                        (problem, schedule, hour) ->
                                problem.renewables().get(i).availableMw(hour) - schedule.curtailedMw(i, hour),
                        none)));
        IntStream.range(0, actual.storage().size())
                .forEach(i -> settled.add(settle(
                        actual.storage().get(i).id(),
                        "storage",
                        actual.storage().get(i).bus(),
                        0,
                        both,
                        (problem, schedule, hour) -> schedule.dischargeMw(i, hour) - schedule.chargeMw(i, hour),
                        (problem, schedule, hour) -> schedule.storageReserveMw(i, hour))));
        IntStream.range(0, actual.hydro().size())
                .forEach(i -> settled.add(settle(
                        actual.hydro().get(i).id(),
                        "hydro",
                        actual.hydro().get(i).bus(),
                        0,
                        both,
                        (problem, schedule, hour) -> schedule.hydroMw(i, hour),
                        none)));
        return List.copyOf(settled);
    }

    private static TwoSettlement settle(
            String id, String kind, String busId, double cost, Market[] both, Amount energy, Amount reserve) {
        int bus = both[0].problem().bus(busId);
        double[] mwh = new double[2];
        double[] revenue = new double[2];
        for (int hour = 0; hour < both[0].problem().hours(); hour++) {
            double soldMw = 0;
            double heldMw = 0;
            for (int stage = 0; stage < 2; stage++) {
                Market market = both[stage];
                double mw = energy.mw(market.problem(), market.schedule(), hour);
                double held = reserve.mw(market.problem(), market.schedule(), hour);
                mwh[stage] += mw;
                revenue[stage] += (mw - soldMw) * market.prices().busPerMwh(bus, hour)
                        + (held - heldMw) * market.prices().reservePerMwh().get(hour);
                soldMw = mw;
                heldMw = held;
            }
        }
        return new TwoSettlement(id, kind, mwh[0], mwh[1], revenue[0], revenue[1], cost);
    }

    public double revenue() {
        return dayAheadRevenue + realTimeRevenue;
    }

    /** The payment that covers a unit's loss over the whole run, or 0 if it makes none. */
    public double makeWholePayment() {
        return kind.equals("unit") ? Math.max(0, cost - revenue()) : 0;
    }
}
