package cems.study.internal.grid;

import cems.calibrate.GridCase;
import cems.model.Case;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** The charts of a grid's report, each by day. */
final class GridCharts {
    private final GridCase grid;
    private final Case problem;
    private final Palette palette = new Palette();
    private final Map<String, List<Integer>> unitsByFuel = new TreeMap<>();

    GridCharts(GridCase grid) {
        this.grid = grid;
        problem = grid.problem();
        for (int unit = 0; unit < problem.units().size(); unit++) {
            unitsByFuel
                    .computeIfAbsent(problem.units().get(unit).fuel(), any -> new ArrayList<>())
                    .add(unit);
        }
    }

    Plot demand() {
        Schedule recorded = grid.behaviour().recorded();
        Plot plot = plot("demand", "What the case's demand is made of", "Daily mean (MW)");
        unitsByFuel.forEach((fuel, units) -> plot.add(Trace.of(
                Mark.AREA,
                fuel,
                palette.fuel(fuel),
                daily(hour -> units.stream()
                        .mapToDouble(unit -> recorded.mw(unit, hour))
                        .sum()))));
        problem.renewables().stream()
                .collect(Collectors.groupingBy(Renewable::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, sources) -> plot.add(Trace.of(
                        Mark.AREA,
                        name,
                        palette.fuel(name),
                        daily(hour -> sources.stream()
                                .mapToDouble(each -> each.availableMw(hour))
                                .sum()))));
        grid.reconciliation()
                .ifPresent(table -> plot.add(Trace.of(Mark.LINE, "given load", Palette.INK, daily(table, "load_mw"))));
        return plot;
    }

    Plot difference(Table reconciliation) {
        return plot("difference", "Given load less all known output", "Daily mean (MW)")
                .add(Trace.of(Mark.LINE, "difference", Palette.BLUE, daily(reconciliation, "difference_mw")));
    }

    Plot fuelPrices() {
        Plot plot = plot("fuel-prices", "Fuel prices", "$/MMBtu");
        unitsByFuel.forEach((fuel, units) -> {
            double capacityMw = units.stream().mapToDouble(this::capacityMw).sum();
            plot.add(Trace.of(
                    Mark.LINE,
                    fuel,
                    palette.fuel(fuel),
                    daily(hour -> units.stream()
                                    .mapToDouble(unit -> capacityMw(unit) * problem.fuelPricePerMmbtu(unit, hour))
                                    .sum()
                            / capacityMw)));
        });
        return plot;
    }

    Plot unavailable() {
        Plot plot = plot("unavailable", "Capacity that is not available", "Daily mean (MW)");
        unitsByFuel.forEach((fuel, units) -> plot.add(Trace.of(
                Mark.AREA,
                fuel,
                palette.fuel(fuel),
                daily(hour -> units.stream()
                        .mapToDouble(unit -> capacityMw(unit) - problem.maxMw(unit, hour))
                        .sum()))));
        return plot;
    }

    private double capacityMw(int unit) {
        return problem.units().get(unit).maxMw();
    }

    private Plot plot(String id, String title, String unit) {
        return new Plot(
                id, title, Axis.days(problem.time(0)), Axis.of(unit).column(unit.contains("MW") ? "mw" : "per_mmbtu"));
    }

    private Values daily(IntToDoubleFunction hourly) {
        return Values.of(problem.hours(), hourly).dailyMeans();
    }

    private Values daily(Table table, String column) {
        return daily(table.doubleColumn(column)::getDouble);
    }
}
