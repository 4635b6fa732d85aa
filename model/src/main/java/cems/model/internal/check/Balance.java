package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Case;
import cems.model.Network;
import cems.model.Rule;
import cems.model.Schedule;

/** Equations 16 and 18: on each island supply meets demand, but for what may go unserved or be spilled at each bus. */
final class Balance {
    private Balance() {}

    static void check(Case problem, Schedule schedule, int hour, Violations violations) {
        BusSums sums = new BusSums(problem, schedule, hour);
        Network network = problem.network().orElse(null);
        int islands = network == null ? 1 : network.islands();
        double[] surplus = new double[islands];
        double[] demand = new double[islands];
        int[] terms = new int[islands];
        int[] firstBus = new int[islands];
        for (int bus = problem.buses() - 1; bus >= 0; bus--) {
            int island = network == null ? 0 : network.island(bus);
            surplus[island] += sums.netMw[bus];
            demand[island] += problem.demandMw(bus, hour);
            terms[island] += sums.terms[bus];
            firstBus[island] = bus;
        }
        for (int island = 0; island < islands; island++) {
            if (Tolerance.exceeds(Math.abs(surplus[island]), 0, terms[island])) {
                violations.add(
                        Rule.BALANCE,
                        hour,
                        "supply is " + mw(Math.abs(surplus[island])) + (surplus[island] > 0 ? " above" : " below")
                                + " the demand of " + mw(demand[island])
                                + (islands > 1 ? where(problem, " on the island of", firstBus[island]) : ""));
            }
        }
        for (int bus = 0; bus < problem.buses(); bus++) {
            double unserved = schedule.unservedMw(bus, hour);
            double mayLack =
                    Double.isInfinite(problem.unservedPricePerMwh()) ? 0 : Math.max(0, problem.demandMw(bus, hour));
            if (Tolerance.outside(unserved, 0, mayLack)) {
                violations.add(
                        Rule.UNSERVED,
                        hour,
                        mw(unserved) + " is unserved" + where(problem, " at", bus) + ", but the case allows 0 to "
                                + mw(mayLack));
            }
            double spilled = schedule.spilledMw(bus, hour);
            boolean priced = Double.isFinite(problem.spillPricePerMwh());
            double maySpill = priced ? sums.thermalMw[bus] : 0;
            if (Tolerance.exceeds(0, spilled) || Tolerance.exceeds(spilled, maySpill, priced ? sums.terms[bus] : 0)) {
                violations.add(
                        Rule.SPILL,
                        hour,
                        mw(spilled) + " is spilled" + where(problem, " at", bus) + ", but the case allows 0 to "
                                + mw(maySpill));
            }
        }
    }

    private static String where(Case problem, String preposition, int bus) {
        return problem.network()
                .map(network -> preposition + " bus " + network.buses().get(bus).id())
                .orElse("");
    }
}
