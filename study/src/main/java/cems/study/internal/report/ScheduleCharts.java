package cems.study.internal.report;

import cems.model.Case;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.UnitState;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Figures;
import cems.study.internal.page.HourMap;
import cems.study.internal.page.Packed;
import cems.study.internal.page.Page;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The part of a solve's report that goes hour by hour: generation, prices and commitment. */
public record ScheduleCharts(Case problem, Schedule schedule, List<FuelGroup> fuels, Palette palette) {
    /** More hours than this are a blur, so a longer run is shown by day, and by hour through a slider. */
    private static final int LEGIBLE_HOURS = 35 * 24;

    private static final int OPENING_HOURS = 14 * 24;

    /** The axis of a case's hours, which opens on the first weeks of a long one. */
    public static Axis hours(Case problem) {
        Axis hours = Axis.hours(problem.time(0));
        return problem.hours() > LEGIBLE_HOURS ? hours.opensOn(OPENING_HOURS) : hours;
    }

    void addTo(Page page, Optional<Prices> prices) {
        GenerationStack stack = new GenerationStack(problem, schedule, fuels, palette);
        Axis hours = hours(problem);
        if (problem.hours() > LEGIBLE_HOURS) {
            page.heading("Day by day").figure(stack.daily(), "Means over each 24 hours.");
        }
        page.heading("Hour by hour")
                .figure(
                        stack.hourly(hours),
                        "Demand is what remains after any must-take output. Times are local standard time.");
        if (prices.isPresent()) {
            addPrices(page, hours, prices.get());
        } else {
            page.paragraph("This solve gave no prices.");
        }
        addCommitment(page, hours);
    }

    private static void addPrices(Page page, Axis hours, Prices prices) {
        Axis y = Axis.of("Price ($/MWh)").column("price_per_mwh");
        Plot plot = new Plot("prices", "Prices", hours, y)
                .height(260)
                .add(Trace.of(Mark.LINE, "energy", Palette.BLUE, Values.of(prices.energyPerMwh(), price -> price)));
        if (!prices.network().isEmpty()) {
            plot.add(Trace.of(
                            Mark.LINE,
                            "dearest bus",
                            Palette.ORANGE,
                            Values.of(prices.network(), hour -> Collections.max(hour.busPerMwh()))))
                    .add(Trace.of(
                            Mark.LINE,
                            "cheapest bus",
                            Palette.GREEN,
                            Values.of(prices.network(), hour -> Collections.min(hour.busPerMwh()))));
        }
        Values reserve = Values.of(prices.reservePerMwh(), price -> price);
        if (reserve.any()) {
            plot.add(Trace.of(Mark.LINE, "reserve", Palette.VERMILION, reserve));
        }
        List<Double> highest = prices.network().isEmpty()
                ? prices.energyPerMwh()
                : prices.network().stream()
                        .map(hour -> Collections.max(hour.busPerMwh()))
                        .toList();
        page.figure(plot, "The cost of one more MWh, with the commitment fixed." + cutSpikes(y, highest));
    }

    /** Ends the axis below a few scarcity prices, which would flatten all others, and says so. */
    public static String cutSpikes(Axis y, List<Double> prices) {
        List<Double> rising = prices.stream().sorted().toList();
        double highest = rising.get(rising.size() - 1);
        double top = 20 * Math.ceil(2 * rising.get(rising.size() * 19 / 20) / 20);
        if (top <= 0 || highest < 3 * top) {
            return "";
        }
        y.upTo(top);
        return " Above the axis: "
                + Figures.count(rising.stream().filter(price -> price > top).count(), "hour") + ", up to "
                + Figures.whole(highest) + " $/MWh.";
    }

    private void addCommitment(Page page, Axis hours) {
        HourMap map = new HourMap("commitment", "Commitment", hours);
        int idle = 0;
        for (FuelGroup fuel : fuels) {
            for (int unit : fuel.units()) {
                if (staysOff(unit)) {
                    idle++;
                } else {
                    map.row(problem.units().get(unit).id(), fuel.fuel(), fuel.colour(), cells(unit));
                }
            }
        }
        if (idle == problem.units().size()) {
            page.paragraph("No unit runs.");
            return;
        }
        page.figure(
                map,
                "A row for each unit that runs" + (idle == 0 ? "" : " (" + Figures.count(idle, "other") + " never on)")
                        + ". White is off, and darker is nearer to QMAX. The numbers are in schedule.csv.");
    }

    private boolean staysOff(int unit) {
        int hour = 0;
        while (hour < problem.hours() && schedule.state(unit, hour) == UnitState.OFF) {
            hour++;
        }
        return hour == problem.hours();
    }

    private Packed cells(int unit) {
        double maxMw = problem.units().get(unit).maxMw();
        Packed cells = new Packed(100, 3);
        for (int hour = 0; hour < problem.hours(); hour++) {
            cells.add(
                    switch (schedule.state(unit, hour)) {
                        case OFF -> HourMap.OFF;
                        case STARTING -> HourMap.STARTING;
                        case ON -> maxMw > 0 ? 100 * schedule.mw(unit, hour) / maxMw : 0;
                    });
        }
        return cells;
    }
}
