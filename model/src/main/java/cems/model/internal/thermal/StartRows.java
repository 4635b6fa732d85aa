package cems.model.internal.thermal;

import cems.model.StartTier;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import java.util.List;

/**
 * Equations 3, 9, 19 and 20, for any number of tiers. Each start pays for the coldest tier, and gets the difference back
 * for a warmer one if a stop lies within that tier's reach. No big M is needed. Each stop pays its cost.
 */
final class StartRows {
    private StartRows() {}

    static void add(LinearModel model, UnitVariables unit, CouplingRows coupling) {
        for (int t = 0; t < unit.limits.span; t++) {
            if (unit.costs.unit.shutdownCost() > 0) {
                model.cost(unit.costs.unit.shutdownCost(), Sum.of(unit.orderlyStop(t)));
            }
            if (unit.start[t].isZero()) {
                continue;
            }
            int begin = t - unit.limits.startHours;
            for (int hour = Math.max(0, begin); hour < Math.min(t, unit.limits.hours); hour++) {
                coupling.thermal(unit.bus, hour)
                        .add(unit.costs.unit.startupProfileMw().get(hour - begin), unit.start[t]);
            }
            if (begin >= 0) {
                tiers(model, unit, t, coupling);
            }
        }
    }

    private static void tiers(LinearModel model, UnitVariables unit, int t, CouplingRows coupling) {
        List<StartTier> tiers = unit.costs.unit.startTiers();
        int begin = t - unit.limits.startHours;
        Sum coldest = Sum.of(unit.start[t]);
        for (int tier = 0; tier < tiers.size() - 1; tier++) {
            Sum stops = new Sum().add(unit.costs.tier(unit.limits.hoursOffSinceBefore(t)) == tier ? 1 : 0);
            int longest = Math.min(begin, tiers.get(tier + 1).afterHoursOff() - 1);
            for (int off = Math.max(tiers.get(tier).afterHoursOff(), unit.limits.minIdle - unit.limits.startHours);
                    off <= longest;
                    off++) {
                stops.add(1, unit.stop[begin - off]);
            }
            if (!stops.isConstant() || stops.constant() > 0) {
                Sum warm = Sum.of(model.continuous(unit.name("start_tier" + (tier + 1), t), 0, 1));
                model.atLeast(unit.name("stop_for_tier" + (tier + 1), t), stops.add(-1, warm), 0);
                model.cost(unit.costs.start(tier, begin), warm);
                coupling.emit(tiers.get(tier).emissions(), warm);
                coldest.add(-1, warm);
            }
        }
        model.atLeast(unit.name("one_tier", t), coldest, 0);
        model.cost(unit.costs.start(tiers.size() - 1, begin), coldest);
        coupling.emit(tiers.get(tiers.size() - 1).emissions(), coldest);
    }
}
