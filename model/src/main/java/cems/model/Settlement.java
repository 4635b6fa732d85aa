package cems.model;

import cems.model.internal.check.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one unit earns and spends over a schedule, in dollars.
 *
 * @param energyRevenue its output, that of start-up hours included, at each hour's price at its own bus
 * @param reserveRevenue its reserve at each hour's reserve price
 * @param cost its part of the objective, and its emissions at each hour's price of any cap, which the energy price holds too
 */
public record Settlement(String unit, double energyRevenue, double reserveRevenue, double cost) {
    /** Settles every unit at these prices, in the order of the case. */
    public static List<Settlement> of(Case problem, Schedule schedule, Prices prices) {
        Require.that(schedule.fits(problem), "the schedule is for a case of another size");
        Require.that(prices.energyPerMwh().size() == problem.hours(), "the prices are for another number of hours");
        Require.that(
                prices.network().isEmpty() == problem.network().isEmpty(),
                "of the case and the prices, only one has a network");
        List<Settlement> settled = new ArrayList<>();
        for (int unit = 0; unit < problem.units().size(); unit++) {
            int bus = problem.bus(problem.units().get(unit).bus());
            double energy = 0;
            double reserve = 0;
            for (int hour = 0; hour < problem.hours(); hour++) {
                energy += schedule.mw(unit, hour) * prices.busPerMwh(bus, hour);
                reserve +=
                        schedule.reserveMw(unit, hour) * prices.reservePerMwh().get(hour);
            }
            UnitTotals totals = new UnitTotals(problem, schedule, unit);
            double cost = totals.cost();
            Track track = new Track(problem, schedule, unit);
            for (int hour = 0; hour < problem.hours(); hour++) {
                Emissions price = prices.capPerMass(hour);
                cost += price.equals(Emissions.NONE) ? 0 : value(track.emitted(hour), price);
            }
            settled.add(new Settlement(totals.unit().id(), energy, reserve, cost));
        }
        return List.copyOf(settled);
    }

    private static double value(Emissions masses, Emissions prices) {
        return Arrays.stream(Pollutant.values())
                .mapToDouble(pollutant -> masses.of(pollutant) * prices.of(pollutant))
                .sum();
    }

    public double revenue() {
        return energyRevenue + reserveRevenue;
    }

    /** The payment that covers the unit's loss over the whole schedule, or 0 if it makes none. */
    public double makeWholePayment() {
        return Math.max(0, cost - revenue());
    }
}
