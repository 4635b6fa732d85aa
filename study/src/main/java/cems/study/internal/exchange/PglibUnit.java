package cems.study.internal.exchange;

import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.InitialState;
import cems.model.StartTier;
import cems.model.Unit;
import cems.study.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a pglib-uc thermal generator. The format has costs but no fuel, so a dollar counts as an MMBtu priced at 1. */
final class PglibUnit {
    /** Outputs this close are one output. */
    private static final double SAME_MW = 1e-6;

    private PglibUnit() {}

    static Unit read(String id, JsonValue json, Consumer<String> notices) {
        double minMw = json.get("power_output_minimum").number();
        double maxMw = json.get("power_output_maximum").number();
        int minDown = Math.max(1, json.get("time_down_minimum").count());
        JsonValue hot = json.get("startup").items().get(0);
        if (hot.get("lag").count() > minDown) {
            notices.accept(
                    "Unit " + id + " can start before its first start-up lag. Such a start pays the first cost.");
        }
        return Unit.builder(id, "thermal")
                .minMw(minMw)
                .maxMw(maxMw)
                .fuelCurve(curve(json.get("piecewise_production"), minMw, maxMw))
                .fuelPricePerMmbtu(1)
                .rampUpMwPerHour(json.get("ramp_up_limit").number())
                .rampDownMwPerHour(json.get("ramp_down_limit").number())
                .startupLimitMw(json.get("ramp_startup_limit").number())
                .shutdownLimitMw(json.get("ramp_shutdown_limit").number())
                .minUpHours(Math.max(1, json.get("time_up_minimum").count()))
                .minDownHours(minDown)
                .startTiers(tiers(json.get("startup")))
                .mustRun(json.get("must_run").flag())
                .initialState(
                        json.get("unit_on_t0").flag()
                                ? new InitialState.On(
                                        json.get("time_up_t0").count(),
                                        json.get("power_output_t0").number())
                                : new InitialState.Off(json.get("time_down_t0").count()))
                .build();
    }

    private static List<StartTier> tiers(JsonValue startup) {
        List<StartTier> tiers = new ArrayList<>();
        for (JsonValue tier : startup.items()) {
            tiers.add(new StartTier(
                    tiers.isEmpty() ? 0 : tier.get("lag").count(),
                    tier.get("cost").number(),
                    Emissions.NONE));
        }
        return tiers;
    }

    private static FuelCurve curve(JsonValue production, double minMw, double maxMw) {
        double[] mw = production.items().stream()
                .mapToDouble(point -> point.get("mw").number())
                .toArray();
        double[] cost = production.items().stream()
                .mapToDouble(point -> point.get("cost").number())
                .toArray();
        if (Math.abs(mw[0] - minMw) > SAME_MW || Math.abs(mw[mw.length - 1] - maxMw) > SAME_MW) {
            throw production.bad(
                    "runs from " + mw[0] + " to " + mw[mw.length - 1] + " MW",
                    "It must run from power_output_minimum to power_output_maximum, " + minMw + " to " + maxMw);
        }
        return production.build(() -> CostPoints.curve(mw, cost));
    }
}
