package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Interval;
import cems.model.Pollutant;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Page;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Cost, emissions, starts and curtailment against the bid. */
record EffectCharts(CurveGroup comparison) {
    private static final String SPREAD = "Bars span the near-optimal schedules found. They are a sample, not a bound.";

    void addTo(Page page) {
        Curve first = comparison.curves().get(0);
        boolean bounded =
                first.bids().stream().anyMatch(row -> row.effect().provenCost().isPresent());
        page.halfFigure(
                plot(
                                "cost",
                                "Resource cost",
                                Axis.of("Change in resource cost ($)").column("cost_change"),
                                row -> row.effect().cost(),
                                (curve, row) -> row.effect().provenCost())
                        .guideAtY("", 0),
                "Changes are from a bid of " + CsvWriter.format(first.referenceBid()) + " $/MWh. "
                        + (bounded
                                ? "The solver's bounds prove that the least cost of each curtailment lies in its bar."
                                : "A rolling horizon proves no interval."));
        page.halfFigure(emissions(Pollutant.CO2, "co2", "CO2", "tons", "co2_ton_change"), SPREAD)
                .halfFigure(emissions(Pollutant.SO2, "so2", "SO2", "lb", "so2_lb_change"), SPREAD)
                .halfFigure(emissions(Pollutant.NOX, "nox", "NOx", "lb", "nox_lb_change"), SPREAD)
                .halfFigure(
                        total("starts", "Starts", Axis.of("Starts").counting(), "starts"),
                        "Of the best schedule found for each bid.")
                .halfFigure(
                        total("curtailment", "Curtailment", Axis.of("Curtailed (MWh)"), "curtailed_mwh"),
                        "Of the best schedule found for each bid.");
    }

    private Plot emissions(Pollutant pollutant, String id, String name, String measure, String column) {
        return plot(
                        id,
                        name,
                        Axis.of("Change in " + name + " (" + measure + ")").column(column),
                        row -> row.effect().emissions().of(pollutant),
                        (curve, row) -> Optional.of(Finding.effectSpread(row, curve.reference(), pollutant)))
                .guideAtY("", 0);
    }

    private Plot total(String id, String title, Axis y, String key) {
        return plot(id, title, y.column(key), row -> row.number(key), (curve, row) -> Optional.empty());
    }

    private Plot plot(
            String id,
            String title,
            Axis y,
            ToDoubleFunction<BidResult> value,
            BiFunction<Curve, BidResult, Optional<Interval>> interval) {
        String source = comparison.curves().get(0).source();
        Axis bid = Axis.of("Bid of " + source + " ($/MWh)").column("bid").reversed();
        Plot plot = new Plot(comparison.id(id), title, bid, y).height(320);
        for (Curve curve : comparison.curves()) {
            List<BidResult> rows = curve.bids();
            List<Interval> intervals = rows.stream()
                    .map(row -> interval.apply(curve, row).orElse(new Interval(Double.NaN, Double.NaN)))
                    .toList();
            plot.add(Trace.of(
                            Trace.Mark.DOTTED_LINE,
                            comparison.name(curve),
                            comparison.colour(curve),
                            Values.of(rows, BidResult::bid),
                            Values.of(rows, value).thousandths())
                    .between(
                            Values.of(intervals, Interval::low).thousandths(),
                            Values.of(intervals, Interval::high).thousandths()));
        }
        return plot;
    }
}
