package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Interval;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.ensemble.EffectSample;
import cems.study.internal.page.Axis;
import cems.study.internal.page.Page;
import cems.study.internal.page.Plot;
import cems.study.internal.page.Trace;
import cems.study.internal.page.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;

/** Cost, emissions, starts and curtailment against the bid. */
record EffectCharts(CurveGroup comparison) {
    void addTo(Page page) {
        String from = "Changes are from a bid of "
                + CsvWriter.format(comparison.curves().get(0).referenceBid()) + " $/MWh. ";
        if (comparison.curves().stream().allMatch(curve -> curve.draws().size() > 1)) {
            for (EffectKind kind : EffectKind.ALL) {
                page.halfFigure(
                        change(
                                "drawn-",
                                kind,
                                " over the draws",
                                (curve, row) ->
                                        curve.sample(row, kind).orElseThrow().mean(),
                                (curve, row) -> curve.sample(row, kind).map(EffectSample::nineInTen)),
                        from + "The line is the mean. Bars span nine draws in ten, or all if there are under 19.");
            }
        }
        for (EffectKind kind : EffectKind.ALL) {
            boolean bounded = comparison.curves().stream()
                    .anyMatch(curve -> kind.proven(curve.farthest().effect()).isPresent());
            page.halfFigure(
                    change(
                            "",
                            kind,
                            "",
                            (curve, row) -> kind.of(row.effect()),
                            (curve, row) -> kind.proven(row.effect())),
                    from
                            + (bounded
                                    ? "The effect between the optimal schedules is proven to lie in its bar."
                                    : "This sweep proves no interval."));
        }
        String caption = "Of the best schedule found for each bid.";
        page.halfFigure(total("starts", "Starts", Axis.of("Starts").counting(), "starts"), caption)
                .halfFigure(total("curtailment", "Curtailment", Axis.of("Curtailed (MWh)"), "curtailed_mwh"), caption);
    }

    private Plot change(
            String prefix,
            EffectKind kind,
            String over,
            ToDoubleBiFunction<Curve, BidResult> value,
            BiFunction<Curve, BidResult, Optional<Interval>> interval) {
        Axis y = Axis.of("Change in " + kind.words + " (" + kind.unit + ")").column(kind.column + "_change");
        String title = (kind == EffectKind.COST ? "Resource cost" : kind.words) + over;
        return plot(prefix + kind.name().toLowerCase(Locale.ROOT), title, y, value, interval)
                .guideAtY("", 0);
    }

    private Plot total(String id, String title, Axis y, String key) {
        return plot(id, title, y.column(key), (curve, row) -> row.number(key), (curve, row) -> Optional.empty());
    }

    private Plot plot(
            String id,
            String title,
            Axis y,
            ToDoubleBiFunction<Curve, BidResult> value,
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
                            Values.of(rows, row -> value.applyAsDouble(curve, row))
                                    .thousandths())
                    .between(
                            Values.of(intervals, Interval::low).thousandths(),
                            Values.of(intervals, Interval::high).thousandths()));
        }
        return plot;
    }
}
