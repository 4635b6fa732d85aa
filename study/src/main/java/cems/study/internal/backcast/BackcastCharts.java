package cems.study.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Quantity;
import cems.model.Case;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Palette;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Trace.Mark;
import cems.study.internal.page.Values;
import java.util.Arrays;
import java.util.List;

/** A backcast's figures. */
final class BackcastCharts {
    private static final int MOST_HOURS_STACKED = 35 * 24;

    private final Findings findings;
    private final Case problem;
    private final Palette palette = new Palette();
    private final List<String> fuels;

    BackcastCharts(Findings findings) {
        this.findings = findings;
        problem = findings.problem();
        fuels = findings.observed().fuels();
    }

    /** Whether the charts over time show each day's mean. */
    boolean daily() {
        return problem.hours() > MOST_HOURS_STACKED;
    }

    /** Both stacks have the same scale, since they meet the same demand. */
    Plot stack(String id, String title, Ledger ledger) {
        Plot plot = overTime(id, title, Axis.of("Output (MW)").column("mw"));
        fuels.forEach(fuel ->
                plot.add(Trace.of(Mark.AREA, fuel, palette.fuel(fuel), values(ledger.ofFuel(fuel, Quantity.MWH)))));
        return plot;
    }

    Plot difference() {
        Plot plot = overTime(
                "difference",
                "Modelled less observed output",
                Axis.of("Difference (MW)").column("mw"));
        for (String fuel : fuels) {
            double[] mw = findings.modelled().ofFuel(fuel, Quantity.MWH);
            double[] observed = findings.observed().ofFuel(fuel, Quantity.MWH);
            Arrays.setAll(mw, hour -> mw[hour] - observed[hour]);
            plot.add(Trace.of(Mark.LINE, fuel, palette.fuel(fuel), values(mw)));
        }
        return plot;
    }

    Plot hourly(Quantity quantity) {
        return overTime(
                        BackcastLabels.column(quantity).replace('_', '-'),
                        quantity.text() + " in each hour",
                        Axis.of(BackcastLabels.heading(quantity)).column(BackcastLabels.column(quantity)))
                .add(Trace.of(
                        Mark.LINE,
                        "observed",
                        Palette.INK,
                        values(findings.observed().hourly(quantity))))
                .add(Trace.of(
                        Mark.DASHED,
                        "replayed",
                        Palette.SKY,
                        values(findings.replayed().hourly(quantity))))
                .add(Trace.of(
                        Mark.LINE,
                        "modelled",
                        Palette.VERMILION,
                        values(findings.modelled().hourly(quantity))));
    }

    /** A point for each unit, which leads to its calibration. */
    Plot units(Quantity quantity, CalibrationLinks links) {
        String column = BackcastLabels.column(quantity);
        Plot plot = new Plot(
                        "units-" + column,
                        quantity.text() + " of each unit",
                        Axis.of("Observed: " + BackcastLabels.heading(quantity)).column("observed_" + column),
                        Axis.of("Modelled: " + BackcastLabels.heading(quantity)).column("modelled_" + column))
                .height(420);
        double most = Group.all(findings).units().stream()
                .mapToDouble(unit -> findings.observed().ofUnit(unit, quantity))
                .max()
                .orElse(0);
        plot.add(Trace.of(Mark.DASHED, "equal", Palette.GREY, Values.of(0, most), Values.of(0, most)));
        for (Group fuel : Group.byFuel(findings)) {
            String name = fuel.names().get(0);
            List<String> ids = fuel.units().stream()
                    .map(unit -> findings.member(unit).unit().id())
                    .toList();
            Trace points = Trace.of(
                            Mark.POINTS,
                            name,
                            palette.fuel(name),
                            Values.of(fuel.units(), unit -> findings.observed().ofUnit(unit, quantity))
                                    .thousandths(),
                            Values.of(fuel.units(), unit -> findings.modelled().ofUnit(unit, quantity))
                                    .thousandths())
                    .labels(ids);
            List<String> addresses = ids.stream().map(links::of).toList();
            plot.add(addresses.contains("") ? points : points.links(addresses));
        }
        return plot;
    }

    private Plot overTime(String id, String title, Axis y) {
        return new Plot(id, title, daily() ? Axis.days(problem.time(0)) : Axis.hours(problem.time(0)), y);
    }

    private Values values(double[] hourly) {
        return (daily() ? Values.of(hourly).dailyMeans() : Values.of(hourly)).thousandths();
    }
}
