package cems.study.internal.report;

import cems.model.CostPart;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Totals;
import cems.model.UnitTotals;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import cems.study.internal.results.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The part of a solve's report that splits cost and emissions by part and by fuel. */
record CostAndEmissions(Totals totals, List<FuelGroup> fuels) {
    void addTo(Page page) {
        page.heading("Cost and emissions")
                .halfFigure(cost(), "The curtailment penalty is a lost subsidy, and no resource cost." + learned());
        if (!totals.emissions().equals(Emissions.NONE)) {
            page.halfFigure(emissions(), "Each fuel's share while running and, paler, in starts.");
        }
        page.tableWithCsv(byFuel());
    }

    private String learned() {
        double learned = Summary.learnedCost(totals);
        return learned == 0
                ? ""
                : " Without the variable, start-up and reserve costs, which a grid's case learns, the resource cost is $"
                        + Figures.whole(totals.resourceCost() - learned) + ", and with them $"
                        + Figures.whole(totals.resourceCost()) + ".";
    }

    private Plot cost() {
        List<CostPart> parts = Arrays.stream(CostPart.values())
                .filter(part -> part == CostPart.FUEL || totals.cost(part) != 0)
                .toList();
        Axis names = Axis.categories(parts.stream().map(CostAndEmissions::name).toList());
        Plot plot = new Plot(
                "cost",
                "Cost by part",
                names.column("part"),
                Axis.of("Cost ($)").column("cost"));
        for (FuelGroup fuel : fuels) {
            bar(plot, fuel.fuel(), fuel.colour(), Values.of(parts, part -> fuel.sum(unit -> unit.cost(part))));
        }
        bar(plot, "system", Palette.BLUE, Values.of(parts, part -> isOfUnits(part) ? 0 : totals.cost(part)));
        return plot.sideways().height(270);
    }

    private boolean isOfUnits(CostPart part) {
        return totals.units().stream().anyMatch(unit -> unit.cost(part) != 0);
    }

    private Plot emissions() {
        Axis names = Axis.categories(List.of("CO2", "SO2", "NOx")).column("pollutant");
        Plot plot = new Plot(
                "emissions",
                "Emissions by part",
                names,
                Axis.of("Share (%)").upTo(100).column("percent"));
        for (FuelGroup fuel : fuels) {
            bar(plot, fuel.fuel(), fuel.colour(), shares(fuel, UnitTotals::runningEmissions));
            bar(plot, fuel.fuel() + " starts", Palette.pale(fuel.colour()), shares(fuel, UnitTotals::startupEmissions));
        }
        return plot.sideways().height(270);
    }

    private Values shares(FuelGroup fuel, Function<UnitTotals, Emissions> part) {
        Emissions all = totals.emissions();
        return Values.of(
                List.of(Pollutant.CO2, Pollutant.SO2, Pollutant.NOX),
                gas -> 100 * fuel.sum(unit -> part.apply(unit).of(gas)) / all.of(gas));
    }

    private Grid<FuelGroup> byFuel() {
        List<Integer> all = IntStream.range(0, totals.units().size()).boxed().toList();
        return new Grid<>("fuels", fuels)
                .text("Fuel", FuelGroup::fuel)
                .number("Units", 0, fuel -> fuel.units().size())
                .number("Output (MWh)", 0, sum(UnitTotals::energyMwh))
                .number("Cost ($)", 0, sum(UnitTotals::cost))
                .number("Starts", 0, sum(UnitTotals::starts))
                .number("Fuel running (MMBtu)", 0, sum(UnitTotals::runningFuelMmbtu))
                .number("Fuel in starts (MMBtu)", 0, sum(UnitTotals::startupFuelMmbtu))
                .number(
                        "CO2 running (tons)",
                        0,
                        sum(unit -> unit.runningEmissions().co2Ton()))
                .number(
                        "CO2 in starts (tons)",
                        0,
                        sum(unit -> unit.startupEmissions().co2Ton()))
                .number(
                        "SO2 running (lb)",
                        0,
                        sum(unit -> unit.runningEmissions().so2Lb()))
                .number(
                        "SO2 in starts (lb)",
                        0,
                        sum(unit -> unit.startupEmissions().so2Lb()))
                .number(
                        "NOx running (lb)",
                        0,
                        sum(unit -> unit.runningEmissions().noxLb()))
                .number(
                        "NOx in starts (lb)",
                        0,
                        sum(unit -> unit.startupEmissions().noxLb()))
                .total(new FuelGroup("All", Palette.INK, all, totals));
    }

    private static ToDoubleFunction<FuelGroup> sum(ToDoubleFunction<UnitTotals> amount) {
        return fuel -> fuel.sum(amount);
    }

    private static void bar(Plot plot, String name, String colour, Values values) {
        if (values.any()) {
            plot.add(Trace.of(Mark.STACKED_BAR, name, colour, values));
        }
    }

    private static String name(CostPart part) {
        return switch (part) {
            case FUEL -> "Fuel while running";
            case STARTUP_FUEL -> "Start-up fuel";
            case STARTUP -> "Starts, besides fuel";
            case SHUTDOWN -> "Stops";
            case OVERFLOW -> "Flow over limits";
            case VARIABLE -> "Variable cost";
            case EMISSIONS -> "Priced emissions";
            case UNSERVED -> "Unserved energy";
            case RESERVE_SHORTFALL -> "Reserve shortfall";
            case SPILL -> "Spilled output";
            case CURTAILMENT -> "Curtailment penalty";
        };
    }
}
