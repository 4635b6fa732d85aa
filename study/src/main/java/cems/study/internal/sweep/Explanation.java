package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Breakdown;
import cems.model.Effect;
import cems.model.Emissions;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The part of a sweep's report that says what lies behind the effects. */
record Explanation(CurveGroup comparison) {
    private record Row(Curve curve, BidResult result) {
        Effect effect() {
            return result.effect();
        }
    }

    void addTo(Page page) {
        List<Row> rows = comparison.curves().stream()
                .flatMap(curve -> curve.bids().stream()
                        .filter(result -> result.bid() != curve.referenceBid())
                        .map(result -> new Row(curve, result)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        Curve first = comparison.curves().get(0);
        String caption = "At a bid of " + CsvWriter.format(first.farthest().bid()) + " $/MWh, against one of "
                + CsvWriter.format(first.referenceBid()) + ".";
        Axis mwh = Axis.of("Change in output (MWh)").column("mwh_change");
        Axis starts = Axis.of("Change in starts").counting().column("starts_change");
        page.heading(comparison.heading("Behind the effects"))
                .halfFigure(bars("fuels", "Energy moved between fuels", mwh, Breakdown::mwhByFuel), caption)
                .halfFigure(bars("start-types", "Starts by unit type", starts, Breakdown::startsByType), caption)
                .table(causes(rows));
    }

    private Plot bars(String id, String title, Axis y, Function<Breakdown, Map<String, ? extends Number>> part) {
        Function<Curve, Map<String, ? extends Number>> change =
                curve -> part.apply(curve.farthest().effect().breakdown());
        List<String> names = comparison.curves().stream()
                .flatMap(curve -> change.apply(curve).keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Plot plot = new Plot(
                        comparison.id(id),
                        title,
                        Axis.categories(names.stream()
                                .map(name -> name.replace('_', ' '))
                                .toList()),
                        y)
                .sideways()
                .height(320);
        for (Curve curve : comparison.curves()) {
            Values values = Values.of(names, name -> {
                Number amount = change.apply(curve).get(name);
                return amount == null ? 0 : amount.doubleValue();
            });
            plot.add(Trace.of(Trace.Mark.BAR, comparison.name(curve), comparison.colour(curve), values.thousandths()));
        }
        return plot;
    }

    private Grid<Row> causes(List<Row> rows) {
        return comparison
                .table("causes", rows, Row::curve)
                .number("Bid ($/MWh)", CsvWriter::format, row -> row.result().bid())
                .number(
                        "Extra " + comparison.curves().get(0).source() + " (MWh)",
                        0,
                        row -> row.effect().extraMwh())
                .number(
                        "Running fuel (MMBtu)",
                        Certainty::signed,
                        row -> row.effect().breakdown().runningFuelMmbtu())
                .number(
                        "Start-up fuel (MMBtu)",
                        Certainty::signed,
                        row -> row.effect().breakdown().startupFuelMmbtu())
                .number(
                        "Starts",
                        Certainty::signed,
                        row -> row.result().number("starts")
                                - row.curve().reference().number("starts"))
                .number(
                        "Cost per extra MWh ($)",
                        2,
                        row -> row.effect().costPerExtraMwh().orElse(Double.NaN))
                .number("CO2 per extra MWh (tons)", 3, perExtraMwh(Emissions::co2Ton))
                .number("SO2 per extra MWh (lb)", 3, perExtraMwh(Emissions::so2Lb))
                .number("NOx per extra MWh (lb)", 3, perExtraMwh(Emissions::noxLb));
    }

    private static ToDoubleFunction<Row> perExtraMwh(ToDoubleFunction<Emissions> mass) {
        return row ->
                row.effect().emissionsPerExtraMwh().map(mass::applyAsDouble).orElse(Double.NaN);
    }
}
