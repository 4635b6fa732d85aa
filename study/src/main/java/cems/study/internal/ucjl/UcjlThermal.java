package cems.study.internal.ucjl;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.InitialState;
import cems.model.StartTier;
import cems.model.Unit;
import cems.study.internal.exchange.CostPoints;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A thermal generator of UnitCommitment.jl, with the repairs that its own reader makes. */
final class UcjlThermal {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double SAME_MW = 1e-6;
    private static final double SAME_SLOPE = 1e-5;

    private UcjlThermal() {}

    /** Makes the unit, and puts its fixed hours on the case. */
    static Unit.Builder read(UcjlEntry entry, Case.Builder problem, LeftOut leftOut) {
        double[] mw = points(entry, "Production cost curve (MW)");
        double[] cost = points(entry, "Production cost curve ($)");
        if (mw.length != cost.length) {
            throw entry.bad(
                    "its cost curve has " + mw.length + " outputs and " + cost.length + " costs",
                    "Give a cost for each");
        }
        double minMw = mw[0];
        double maxMw = mw[mw.length - 1];
        InitialState initial = initialState(entry, minMw, maxMw, leftOut);
        double startupLimit = entry.constant("Startup limit (MW)", NO_LIMIT);
        double shutdownLimit = entry.constant("Shutdown limit (MW)", NO_LIMIT);
        Unit.Builder unit = Unit.builder(entry.id(), "thermal")
                .minMw(minMw)
                .maxMw(maxMw)
                .fuelCurve(CostPoints.curve(mw, convex(entry, mw, cost, leftOut)))
                .fuelPricePerMmbtu(1)
                .rampUpMwPerHour(entry.constant("Ramp up limit (MW)", NO_LIMIT))
                .rampDownMwPerHour(entry.constant("Ramp down limit (MW)", NO_LIMIT))
                .startupLimitMw(Math.max(minMw, startupLimit))
                .shutdownLimitMw(shutdownLimit < minMw - SAME_MW ? NO_LIMIT : Math.max(minMw, shutdownLimit))
                .minUpHours(hours(entry, "Minimum uptime (h)"))
                .minDownHours(hours(entry, "Minimum downtime (h)"))
                .startTiers(tiers(entry, leftOut))
                .initialState(initial);
        // A limit below the minimum cannot be met, so such a unit never stops.
        if (shutdownLimit < minMw - SAME_MW) {
            unit.minUpHours(entry.hours()).mustRun(initial instanceof InitialState.On);
        }
        if (startupLimit < minMw - SAME_MW) {
            leftOut.add("a start-up limit below the minimum output, which is raised to it", entry.id());
        }
        fixHours(entry, problem, leftOut);
        return unit;
    }

    private static double[] points(UcjlEntry entry, String key) {
        return entry.get(key).items().stream().mapToDouble(entry::constant).toArray();
    }

    /** A segment that is cheaper than the one before gets that one's price. */
    private static double[] convex(UcjlEntry entry, double[] mw, double[] cost, LeftOut leftOut) {
        double[] raised = cost.clone();
        double least = Double.NEGATIVE_INFINITY;
        double added = 0;
        for (int point = 1; point < mw.length; point++) {
            double width = mw[point] - mw[point - 1];
            if (width > 0) {
                double slope = (cost[point] - cost[point - 1]) / width;
                if (slope < least - SAME_SLOPE) {
                    leftOut.add("a cost curve that is not convex, whose cheaper segments are raised", entry.id());
                }
                least = Math.max(least, slope);
                added += (least - slope) * width;
            }
            raised[point] += added;
        }
        return raised;
    }

    private static int hours(UcjlEntry entry, String key) {
        return Math.max(1, entry.find(key).map(JsonValue::count).orElse(1));
    }

    private static InitialState initialState(UcjlEntry entry, double minMw, double maxMw, LeftOut leftOut) {
        Optional<JsonValue> power = entry.find("Initial power (MW)");
        int status = (int) entry.constant("Initial status (h)", 0);
        if (status <= 0) {
            return status == 0 ? new InitialState.Free() : new InitialState.Off(-status);
        } else if (power.isEmpty()) {
            return new InitialState.On(status, OptionalDouble.empty());
        }
        double mw = Math.max(minMw, Math.min(maxMw, power.get().number()));
        if (Math.abs(mw - power.get().number()) > SAME_MW) {
            leftOut.add("an initial power outside the unit's range, which is moved to its edge", entry.id());
        }
        return new InitialState.On(status, mw);
    }

    private static List<StartTier> tiers(UcjlEntry entry, LeftOut leftOut) {
        List<Integer> delays = entry.find("Startup delays (h)")
                .map(list -> list.items().stream().map(JsonValue::count).toList())
                .orElse(List.of(1));
        List<Double> costs = entry.find("Startup costs ($)")
                .map(list -> list.items().stream().map(JsonValue::number).toList())
                .orElse(List.of(0.0));
        if (delays.size() != costs.size()) {
            throw entry.bad(
                    "it has " + delays.size() + " start-up delays and " + costs.size() + " costs",
                    "Give a cost for each");
        }
        List<StartTier> tiers = new ArrayList<>();
        int delay = -1;
        double cost = Double.NEGATIVE_INFINITY;
        for (int tier = 0; tier < costs.size(); tier++) {
            delay = Math.max(delay + 1, delays.get(tier));
            cost = Math.max(cost, costs.get(tier));
            if (delay > delays.get(tier) || cost > costs.get(tier)) {
                leftOut.add("start-up delays or costs that do not rise, which are raised", entry.id());
            }
            tiers.add(new StartTier(tier == 0 ? 0 : delay, cost, Emissions.NONE));
        }
        return tiers;
    }

    private static void fixHours(UcjlEntry entry, Case.Builder problem, LeftOut leftOut) {
        for (String key : List.of("Must run?", "Commitment status")) {
            List<JsonValue> states = entry.find(key).map(entry::each).orElse(List.of());
            for (int hour = 0; hour < states.size(); hour++) {
                if (!states.get(hour).isNull() && states.get(hour).flag()) {
                    problem.mustRun(entry.id(), hour, hour + 1);
                } else if (!states.get(hour).isNull() && !key.equals("Must run?")) {
                    problem.limit(entry.id(), hour, hour + 1, 0);
                    if (hour > 0
                            ? !states.get(hour - 1).text().equals("false")
                            : entry.constant("Initial status (h)", 0) > 0) {
                        leftOut.add(
                                "ramps and the up time before an hour fixed as off, which is an outage here",
                                entry.id());
                    }
                }
            }
        }
    }
}
