package cems.study.internal.ucjl;

import cems.model.Case;
import cems.model.FuelCurve;
import cems.model.Renewable;
import cems.model.Storage;
import cems.model.Unit;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.json.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** UnitCommitment.jl's profiled generators, price-sensitive loads and storage, as the resources that cems has. */
final class UcjlResources {
    private UcjlResources() {}

    /** A source's bid is paid on what is curtailed, so one whose output has a cost becomes a unit if it can. */
    static Optional<Unit.Builder> profiled(UcjlEntry entry, String bus, Case.Builder problem, LeftOut leftOut) {
        double[] least = entry.series("Minimum power (MW)", 0);
        double[] most = entry.series(entry.get("Maximum power (MW)"));
        double[] cost = entry.series(entry.get("Cost ($/MW)"));
        boolean free = Arrays.stream(cost).allMatch(each -> each == 0);
        if (free || !UcjlEntry.isConstant(least)) {
            double bid = entry.constant("Cost ($/MW)", 0);
            if (!free) {
                leftOut.add(
                        "the cost of all the output on offer, by which the objective is lower",
                        String.format(
                                Locale.ROOT,
                                "$%.2f for %s",
                                bid * Arrays.stream(most).sum(),
                                entry.id()));
            }
            problem.renewable(new Renewable(entry.id(), most, least, bid).atBus(bus));
            return Optional.empty();
        }
        IntStream.range(0, most.length).forEach(hour -> problem.limit(entry.id(), hour, hour + 1, most[hour]));
        Unit.Builder unit = Unit.builder(entry.id(), "profiled")
                .minMw(least[0])
                .maxMw(Arrays.stream(most).max().orElseThrow())
                .mustRun(least[0] > 0)
                .fuelPricePerMmbtu(1);
        if (UcjlEntry.isConstant(cost)) {
            return Optional.of(unit.variableCostPerMwh(cost[0]));
        }
        problem.fuelPrices(entry.id(), cost);
        return Optional.of(unit.fuelCurve(FuelCurve.line(1, 0)));
    }

    /**
     * Its whole demand is added to the bus's, beside a source that can stand in for it. To curtail that source is to serve
     * the load, and earns its revenue.
     */
    static void sensitiveLoad(UcjlEntry entry, String bus, double[] busDemandMw, double penalty, Case.Builder problem) {
        double[] demand = entry.series(entry.get("Demand (MW)"));
        double revenue = entry.constant(entry.get("Revenue ($/MW)"));
        if (revenue > penalty) {
            throw entry.bad(
                    "its revenue is above the power balance penalty, which cems cannot model", "Raise the penalty");
        }
        Arrays.setAll(busDemandMw, hour -> busDemandMw[hour] + demand[hour]);
        problem.renewable(new Renewable(entry.id(), demand, revenue).atBus(bus));
    }

    /** Levels count from the minimum level. */
    static Storage storage(UcjlEntry entry, String bus, LeftOut leftOut) {
        double floor = entry.constant("Minimum level (MWh)", 0);
        double top = entry.constant(entry.get("Maximum level (MWh)"));
        if (entry.find("Allow simultaneous charging and discharging")
                .map(value -> value.asList().stream().anyMatch(JsonValue::flag))
                .orElse(true)) {
            leftOut.add("charging and discharging at once", entry.id());
        }
        return new Storage(
                        entry.id(),
                        entry.constant(entry.get("Maximum charge rate (MW)")),
                        entry.constant(entry.get("Maximum discharge rate (MW)")),
                        top - floor,
                        entry.constant("Charge efficiency", 1),
                        entry.constant("Discharge efficiency", 1),
                        entry.constant("Initial level (MWh)", 0) - floor,
                        Math.max(floor, entry.constant("Last period minimum level (MWh)", floor)) - floor,
                        Math.min(top, entry.constant("Last period maximum level (MWh)", top)) - floor)
                .atBus(bus);
    }
}
