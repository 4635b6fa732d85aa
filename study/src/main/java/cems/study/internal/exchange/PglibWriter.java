package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Renewable;
import cems.model.StartTier;
import cems.model.Unit;
import cems.study.internal.json.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a case as pglib-uc JSON. {@link Losses#ofPglib} says what is left out. */
public final class PglibWriter {
    private PglibWriter() {}

    public static void write(Case whole, Writer out) throws IOException {
        List<Renewable> sources = new ArrayList<>(whole.renewables());
        whole.hydro().forEach(plant -> sources.add(asSource(whole, plant, sources)));
        Case problem = whole.toBuilder()
                .withoutNetwork()
                .hydro(List.of())
                .renewables(sources)
                .build();
        Map<String, Object> thermal = new LinkedHashMap<>();
        List<Handover> timings = Handover.of(problem, Handover::hasOpenOutput);
        for (int index = 0; index < problem.units().size(); index++) {
            thermal.put(
                    problem.units().get(index).id(), generator(new DollarCosts(problem, index), timings.get(index)));
        }
        Map<String, Object> renewable = new LinkedHashMap<>();
        for (Renewable source : problem.renewables()) {
            renewable.put(
                    source.id(),
                    new TreeMap<>(Map.of(
                            "name", source.id(),
                            "power_output_minimum", hourly(problem, source::minimumMw),
                            "power_output_maximum", hourly(problem, source::availableMw))));
        }
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("time_periods", problem.hours());
        root.put("demand", hourly(problem, problem::demandMw));
        root.put("reserves", hourly(problem, problem::reserveMw));
        root.put("thermal_generators", thermal);
        root.put("renewable_generators", renewable);
        JsonWriter.write(out, root);
    }

    /** A plant that cannot keep its water: the inflow is offered as it comes, and a budget evenly over its period. */
    private static Renewable asSource(Case problem, Hydro plant, List<Renewable> others) {
        double[] leastMw =
                IntStream.range(0, problem.hours()).mapToDouble(plant::minMw).toArray();
        double[] mostMw =
                IntStream.range(0, problem.hours()).mapToDouble(plant::inflowMw).toArray();
        int from = 0;
        for (Hydro.Budget budget : plant.budgets()) {
            int to = from + budget.hours();
            double spareMw = (budget.mwh() - Arrays.stream(leastMw, from, to).sum()) / budget.hours();
            IntStream.range(from, to).forEach(hour -> mostMw[hour] = leastMw[hour] + spareMw);
            from = to;
        }
        Arrays.setAll(mostMw, hour -> Math.max(leastMw[hour], Math.min(plant.maxMw(), mostMw[hour])));
        boolean taken = others.stream().anyMatch(source -> source.id().equals(plant.id()));
        return new Renewable(taken ? plant.id() + " hydro" : plant.id(), mostMw, leastMw, 0);
    }

    private static Map<String, Object> generator(DollarCosts costs, Handover timing) {
        Unit unit = costs.unit();
        // The shut-down limit binds reserve too, which the downward ramp does not.
        boolean reserve = costs.anyHour(hour -> costs.problem().reserveMw(hour) > 0);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", unit.id());
        json.put("must_run", unit.mustRun() ? 1 : 0);
        json.put("power_output_minimum", unit.minMw());
        json.put("power_output_maximum", unit.maxMw());
        json.put("ramp_up_limit", Math.min(unit.rampUpMwPerHour(), unit.maxMw()));
        json.put("ramp_down_limit", Math.min(unit.rampDownMwPerHour(), unit.maxMw()));
        json.put("ramp_startup_limit", Handover.firstHourMw(unit));
        json.put(
                "ramp_shutdown_limit",
                reserve ? Math.min(unit.shutdownLimitMw(), unit.maxMw()) : Handover.lastHourMw(unit));
        json.put("time_up_minimum", unit.minUpHours());
        json.put("time_down_minimum", timing.minDownHours());
        json.put("power_output_t0", timing.mw());
        json.put("unit_on_t0", timing.on() ? 1 : 0);
        json.put("time_up_t0", timing.on() ? timing.hours() : 0);
        json.put("time_down_t0", timing.on() ? 0 : timing.hours());
        json.put(
                "startup",
                IntStream.concat(
                                IntStream.of(unit.minDownHours()),
                                unit.startTiers().stream()
                                        .mapToInt(StartTier::afterHoursOff)
                                        .filter(hours -> hours > unit.minDownHours()))
                        .mapToObj(hours -> point(
                                "lag",
                                hours + unit.startupProfileMw().size(),
                                costs.start(hours) + unit.shutdownCost()))
                        .toList());
        json.put(
                "piecewise_production",
                Stream.concat(Stream.of(unit.minMw(), unit.maxMw()), costs.bendsMw().stream())
                        .distinct()
                        .sorted()
                        .map(mw -> point("mw", mw, costs.meanRunning(mw)))
                        .toList());
        return json;
    }

    private static Map<String, Object> point(String key, Number at, double cost) {
        Map<String, Object> point = new LinkedHashMap<>();
        point.put(key, at);
        point.put("cost", cost);
        return point;
    }

    private static List<Double> hourly(Case problem, IntToDoubleFunction amount) {
        return IntStream.range(0, problem.hours()).mapToDouble(amount).boxed().toList();
    }
}
