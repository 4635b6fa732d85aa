package cems.study.internal.simulation;

import static cems.study.internal.page.Figures.count;
import static cems.study.internal.page.Figures.dollars;
import static cems.study.internal.page.Figures.percent;
import static cems.study.internal.page.Figures.signed;

import cems.model.Case;
import cems.model.Prices;
import cems.model.SimulationResult;
import cems.model.TwoSettlement;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import cems.study.internal.report.ScheduleCharts;
import cems.study.internal.report.SolveReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The report of a simulation: what the forecast cost, both markets, and then what happened as a solve reports it. */
record SimulationReport(
        Operation operation,
        SimulationResult result,
        SolveReport realTime,
        List<Comparison> compared,
        List<TwoSettlement> settled) {
    void writeTo(Path folder) throws IOException {
        List<String> warnings = new ArrayList<>(realTime.warnings());
        ForecastError.warning(actual(), result.expected()).ifPresent(warnings::add);
        Page page = new Page("Day-ahead and real time", realTime.subtitle())
                .finding(finding())
                .warnings(warnings)
                .facts(realTime.facts())
                .paragraph(method());
        if (isCompared()) {
            page.heading("Against perfect foresight")
                    .paragraph("With perfect foresight, each day is committed on what then happens, and sees as far"
                            + " ahead. Both runs stop at a gap, so a difference within it may be chance.")
                    .table(comparison());
        }
        addErrors(page);
        if (realTime.prices().isPresent() && result.dayAheadPrices().isPresent()) {
            addMarkets(page, realTime.prices().get(), result.dayAheadPrices().get());
        }
        realTime.addDetails(page);
        page.write(folder.resolve(Page.REPORT));
    }

    private Case actual() {
        return operation.actual();
    }

    private boolean isCompared() {
        return !Double.isNaN(compared.get(0).perfectForesight());
    }

    private String finding() {
        Comparison objective = compared.get(0);
        String cost = "What happened costs " + dollars(objective.realTime(), 0)
                + (realTime.totals().curtailmentPenalty() == 0 ? "" : " with its curtailment penalty");
        if (isCompared()) {
            cost += ", which is " + dollars(Math.abs(objective.difference()), 0)
                    + (Double.isNaN(objective.share()) ? "" : " (" + percent(Math.abs(objective.share()), 2) + ")")
                    + (objective.difference() < 0 ? " less" : " more") + " than with perfect foresight";
        }
        return cost + ". " + operation.forecast();
    }

    private String method() {
        int again = result.recommittedHours().size();
        return "Each day was committed on the forecast, and each hour then dispatched on its actual values. Of the "
                + count(actual().units().size(), "unit") + ", " + result.quickUnits() + " could start in real time."
                + (again == 0
                        ? ""
                        : " In " + count(again, "hour") + " the commitment left no schedule, and the rest of the day"
                                + " was committed anew.")
                + " A simulation proves no bound.";
    }

    private Grid<Comparison> comparison() {
        return new Grid<>("comparison", compared)
                .text("Total", Comparison::words)
                .number("Real time", 0, Comparison::realTime)
                .number("Perfect foresight", 0, Comparison::perfectForesight)
                .number("Difference", value -> signed(value, 0), Comparison::difference)
                .number("Difference (%)", value -> signed(value, 2), each -> 100 * each.share());
    }

    private void addErrors(Page page) {
        Plot plot = new Plot(
                        "forecast-errors",
                        "Forecast less actual",
                        ScheduleCharts.hours(actual()),
                        Axis.of("Error (MW)").column("error_mw"))
                .height(260);
        List<String> sizes = new ArrayList<>();
        for (ForecastError error : ForecastError.of(actual(), result.expected())) {
            Values mw = Values.of(actual().hours(), error::errorMw);
            if (mw.any()) {
                plot.add(Trace.of(Mark.LINE, error.name(), sizes.isEmpty() ? Palette.SLATE : Palette.GREEN, mw));
                sizes.add(
                        Double.isNaN(error.bias())
                                ? "No " + error.name() + " came."
                                : "For " + error.name() + ", the mean absolute error is "
                                        + percent(error.meanAbsolute(), 1) + " of the mean, and the bias "
                                        + signed(100 * error.bias(), 1) + "%.");
            }
        }
        if (!sizes.isEmpty()) {
            page.heading("The forecast").figure(plot, String.join(" ", sizes));
        }
    }

    private void addMarkets(Page page, Prices real, Prices ahead) {
        Axis y = Axis.of("Price ($/MWh)").column("price_per_mwh");
        Plot plot = new Plot("both-prices", "Day-ahead and real-time prices", ScheduleCharts.hours(actual()), y)
                .height(260)
                .add(Trace.of(Mark.LINE, "real time", Palette.BLUE, Values.of(real.energyPerMwh(), price -> price)))
                .add(Trace.of(Mark.LINE, "day-ahead", Palette.ORANGE, Values.of(ahead.energyPerMwh(), price -> price)));
        page.heading("Two settlements")
                .figure(
                        plot,
                        "The mean price is " + mean(ahead) + " $/MWh day-ahead, and " + mean(real) + " in real time."
                                + ScheduleCharts.cutSpikes(y, real.energyPerMwh()))
                .paragraph("Each resource sells its day-ahead energy and reserve at the day-ahead prices. What it then"
                        + " gives more or less is settled at real time's.")
                .table(settlement());
    }

    private static String mean(Prices prices) {
        return Figures.fixed(
                prices.energyPerMwh().stream()
                        .mapToDouble(price -> price)
                        .average()
                        .orElseThrow(),
                2);
    }

    private Grid<TwoSettlement> settlement() {
        return new Grid<>(
                        "settlement",
                        settled.stream()
                                .sorted(Comparator.comparingDouble(each -> -each.revenue()))
                                .toList())
                .searchable()
                .text("Resource", TwoSettlement::id)
                .text("Kind", TwoSettlement::kind)
                .number("Day-ahead (MWh)", 0, TwoSettlement::dayAheadMwh)
                .number("Real time (MWh)", 0, TwoSettlement::realTimeMwh)
                .number("Day-ahead revenue ($)", 0, TwoSettlement::dayAheadRevenue)
                .number("Real-time revenue ($)", 0, TwoSettlement::realTimeRevenue)
                .number("Cost ($)", 0, TwoSettlement::cost)
                .number("Make-whole ($)", 0, TwoSettlement::makeWholePayment);
    }
}
