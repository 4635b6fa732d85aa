package cems.model.internal.thermal;

import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;

/** Equations 2 and 10 to 12: what committed hours supply, burn, emit and cost. */
final class RunningRows {
    private RunningRows() {}

    static void add(LinearModel model, UnitVariables unit, CouplingRows coupling) {
        UnitCosts costs = unit.costs;
        for (int t = 0; t < unit.limits.hours; t++) {
            if (unit.on[t].isZero()) {
                continue;
            }
            Sum fuel = new Sum().add(costs.minRunFuel, unit.on[t]);
            Sum variable = new Sum().add(costs.minRunVariableCost, unit.on[t]);
            for (int k = 0; k < costs.segments(); k++) {
                fuel.add(costs.segmentMmbtuPerMwh(k), unit.output[t][k]);
                variable.add(costs.segmentVariableCost(k), unit.output[t][k]);
            }
            Sum mw = Sum.of(unit.output[t]).add(costs.unit.minMw(), unit.on[t]);
            model.cost(costs.fuelPrice(t), fuel);
            model.cost(1, variable);
            coupling.thermal(unit.bus, t).add(1, mw);
            coupling.reserve(t, unit.reserve[t]);
            coupling.emit(costs.unit.emissionsPerMmbtu(), fuel);
        }
    }
}
