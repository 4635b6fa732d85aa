package cems.study.internal.grid;

import static tech.tablesaw.aggregate.AggregateFunctions.count;
import static tech.tablesaw.aggregate.AggregateFunctions.max;
import static tech.tablesaw.aggregate.AggregateFunctions.mean;
import static tech.tablesaw.aggregate.AggregateFunctions.min;
import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import cems.calibrate.GridCase;
import cems.calibrate.Source;
import cems.calibrate.UnitCalibration;
import cems.model.Case;
import cems.model.Renewable;
import cems.model.Unit;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** The report of a grid's case: where each number came from, and what is missing. */
final class GridReport {
    private final GridCase grid;
    private final Case problem;
    private final List<Path> inputs;
    private final GridCharts charts;

    GridReport(GridCase grid, List<Path> inputs) {
        this.grid = grid;
        this.problem = grid.problem();
        this.inputs = inputs;
        this.charts = new GridCharts(grid);
    }

    static String title(GridCase grid) {
        Case problem = grid.problem();
        return String.join(" and ", grid.authorities().keySet()) + ", "
                + problem.time(0).toLocalDate() + " to "
                + problem.time(problem.hours() - 1).toLocalDate();
    }

    Page page() {
        Page page = new Page(
                "The case of " + title(grid),
                String.join("; ", grid.authorities().values()));
        page.facts(facts());
        if (!grid.notices().isEmpty()) {
            page.heading("What is missing or assumed")
                    .warnings(grid.notices().stream().map(this::withoutFolders).toList());
        }
        page.heading("Where each number came from").table(origins());
        demand(page);
        problem.network().ifPresent(network -> new NetworkSection(problem, network, grid.plants()).addTo(page));
        fuel(page);
        behaviour(page);
        plants(page);
        return page;
    }

    /** A report is passed on, so it names inputs without the folders of the machine that made it. */
    private String withoutFolders(String notice) {
        String text = notice;
        for (Path input : inputs) {
            text = text.replace(input.toString(), String.valueOf(input.getFileName()));
        }
        return text;
    }

    private List<Page.Fact> facts() {
        Case fleetsTask = grid.behaviour().problem();
        double fleetMwh = IntStream.range(0, problem.hours())
                .mapToDouble(fleetsTask::demandMw)
                .sum();
        double demandMwh = IntStream.range(0, problem.hours())
                .mapToDouble(problem::demandMw)
                .sum();
        double ownRatioMw = capacityMw(unit -> unit.outputBasis().source() == Source.FITTED);
        return List.of(
                new Page.Fact(
                        "Fleet",
                        Figures.whole(capacityMw(unit -> true)) + " MW",
                        Figures.count(problem.units().size(), "unit") + ", net"),
                new Page.Fact("Fleet's output", Figures.whole(fleetMwh / 1000) + " GWh", "as recorded, made net"),
                new Page.Fact("Can be curtailed", Figures.whole((demandMwh - fleetMwh) / 1000) + " GWh", sourceNames()),
                new Page.Fact(
                        "Net by the plant's own ratio",
                        Figures.percent(ownRatioMw / capacityMw(unit -> true), 0),
                        "of capacity; the rest by built-in factors"));
    }

    private String sourceNames() {
        return problem.renewables().isEmpty()
                ? "no series gives any"
                : problem.renewables().stream().map(Renewable::name).distinct().collect(Collectors.joining(", "));
    }

    private double capacityMw(Predicate<UnitCalibration> which) {
        return grid.calibration().units().stream()
                .filter(which)
                .mapToDouble(unit -> unit.unit().maxMw())
                .sum();
    }

    private Grid<List<String>> origins() {
        String learned = grid.learnedOn().from() + " to " + grid.learnedOn().to();
        String series =
                inputs.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "));
        List<List<String>> rows = List.of(
                List.of(
                        "Which units",
                        "fleet.csv",
                        "The balancing authority of each unit's plant, in EIA-860 or eGRID.",
                        "plants.csv, excluded.csv"),
                List.of(
                        "Limits, fuel lines, rates, starts",
                        "fleet.csv",
                        "Fitted to EPA's hourly records of " + learned + ".",
                        "sources.csv, warnings.csv"),
                List.of(
                        "Net output",
                        "fleet.csv",
                        "Each plant's net generation over its gross load, else built-in factors.",
                        "sources.csv"),
                List.of(
                        "Start-up and variable costs",
                        "fleet.csv",
                        "Learned from what the units did in " + learned + ".",
                        "behaviour.csv"),
                List.of(
                        "Demand",
                        "series.csv",
                        "The fleet's recorded net output, plus all that can be curtailed.",
                        grid.reconciliation().isPresent() ? "reconciliation.csv" : ""),
                List.of(
                        "Wind, solar, real prices",
                        "series.csv",
                        series.isEmpty() ? "No series was given." : "As far as they are in " + series + ".",
                        ""),
                List.of(
                        "Fuel prices",
                        "fuel-prices.csv",
                        "EIA's, by plant, else by state, else for the nation. Gas follows Henry Hub by day.",
                        "fuel-sources.csv"),
                List.of(
                        "Outages, derates, must-run hours",
                        "outages.csv",
                        "Inferred from the records. Outages are those of the case's own days.",
                        "its column reason"),
                List.of("The state before any hour", "history.csv", "The records of the case's own days.", ""));
        return new Grid<>("origins", rows)
                .text("What", row -> row.get(0))
                .text("File", row -> row.get(1))
                .prose("From", row -> row.get(2))
                .text("Details", row -> row.get(3));
    }

    private void demand(Page page) {
        page.heading("Demand")
                .figure(
                        charts.demand(),
                        "Nuclear, hydro, trade and plants without monitors are not scheduled, and stay as they were."
                                + " Wind and solar are output after any real curtailment.");
        grid.findings().forEach(page::paragraph);
        grid.reconciliation()
                .ifPresent(table -> page.figure(
                        charts.difference(table), "Above 0, something outside the series and the fleet met load."));
    }

    private void fuel(Page page) {
        Table sources = grid.fuelPrices()
                .summarize("price_per_mmbtu", count, min, mean, max)
                .by("fuel", "level", "source")
                .sortAscendingOn("fuel", "source");
        page.heading("Fuel")
                .figure(charts.fuelPrices(), "The mean over each fuel's units, weighted by capacity.")
                .table(new TableView("fuel-sources", sources)
                        .text("Fuel", "fuel")
                        .text("By", "level")
                        .prose("Source", "source")
                        .number("Plant-months", 0, "Count [price_per_mmbtu]")
                        .number("Lowest ($/MMBtu)", 2, "Min [price_per_mmbtu]")
                        .number("Mean", 2, "Mean [price_per_mmbtu]")
                        .number("Highest", 2, "Max [price_per_mmbtu]")
                        .grid());
    }

    private void behaviour(Page page) {
        page.heading("Behaviour");
        grid.behaviour().notes().forEach(page::paragraph);
        List<List<Unit>> kinds = problem.units().stream()
                .collect(Collectors.groupingBy(
                        unit -> unit.fuel() + " " + unit.type(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
        ToDoubleFunction<List<Unit>> mw =
                units -> units.stream().mapToDouble(Unit::maxMw).sum();
        page.table(new Grid<>("kinds", kinds)
                .text("Fuel", units -> units.get(0).fuel())
                .text("Type", units -> units.get(0).type().replace('_', ' '))
                .number("Units", 0, List::size)
                .number("Capacity (MW)", 0, mw)
                .number(
                        "Learned start-up cost ($/MW)",
                        0,
                        units -> units.stream().mapToDouble(Unit::startupCost).sum() / mw.applyAsDouble(units))
                .number(
                        "Learned variable cost at full load ($/MWh)",
                        2,
                        units -> units.stream()
                                        .mapToDouble(unit -> unit.variableCostPerHour(unit.maxMw()))
                                        .sum()
                                / mw.applyAsDouble(units)));
        page.figure(
                charts.unavailable(), "Inferred outages, seasonal limits, and hours for which a unit has no record.");
    }

    private void plants(Page page) {
        Table plants = grid.plants();
        Table roles = plants.summarize(List.of("plant_id", "year_net_mwh"), count, sum)
                .by("role");
        page.heading("Plants")
                .paragraph(
                        "The year's net generation is EIA's for "
                                + problem.time(0).getYear()
                                + ". It counts all of a plant's generators, monitored or not, and what industry makes for itself.")
                .table(new TableView("roles", roles.sortDescendingOn("Sum [year_net_mwh]"))
                        .text("Part in the case", "role")
                        .number("Plants", 0, "Count [plant_id]")
                        .gwh("Year's net generation", "Sum [year_net_mwh]")
                        .grid())
                .table(new TableView("plants", plants)
                        .text("Code", "plant_id")
                        .prose("Plant", "name")
                        .text("State", "state")
                        .text("Part in the case", "role")
                        .number("Fleet (MW)", 0, "fleet_mw")
                        .gwh("Gross in the case", "case_gross_mwh")
                        .gwh("Net in the case", "case_net_mwh")
                        .gwh("Year's net", "year_net_mwh")
                        .grid());
        if (!grid.leftOut().isEmpty()) {
            page.heading("Units left out")
                    .paragraph("The reasons concern the days learned from. The output is that of the case's days.")
                    .table(new TableView("left-out", grid.leftOut())
                            .text("Unit", "unit")
                            .prose("Plant", "plant")
                            .prose("Reason", "explanation")
                            .number("Gross output (MWh)", 0, "gross_mwh")
                            .grid());
        }
    }
}
