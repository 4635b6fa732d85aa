package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Interval;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.ensemble.EffectSample;
import cems.study.internal.ensemble.Influence;
import cems.study.internal.ensemble.InputGroup;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The part of a sweep's report that says how sure each effect is at each bid. */
record Certainty(CurveGroup group) {
    private record Line(Curve curve, BidResult result, EffectKind kind) {
        Optional<Interval> proven() {
            return kind.proven(result.effect());
        }

        Optional<Interval> spread() {
            return curve.spread(result, kind);
        }

        Optional<EffectSample> sample() {
            return curve.sample(result, kind);
        }

        double shift(InputGroup inputs) {
            return Influence.ranked(curve.draws(), curve.bids().indexOf(result), kind).stream()
                    .filter(influence -> influence.group() == inputs)
                    .mapToDouble(Influence::shift)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    void addTo(Page page) {
        List<Line> lines = group.curves().stream()
                .flatMap(curve -> curve.kinds().stream()
                        .flatMap(kind -> curve.bids().stream()
                                .filter(result -> result.bid() != curve.referenceBid())
                                .map(result -> new Line(curve, result, kind))))
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        Grid<Line> effects = table("effects", lines)
                .number(
                        "Best found",
                        Certainty::signed,
                        line -> line.kind().of(line.result().effect()));
        ends(effects, "Proven", Line::proven)
                .text(
                        "Sign",
                        line -> line.proven()
                                .map(range -> range.includesZero() ? "includes zero" : "proven")
                                .orElse("no bound"));
        page.heading(group.heading("What is proven, and what the gap leaves open"))
                .paragraph("A proven interval holds the effect between the optimal schedules. The spread is that of the"
                        + " schedules found within the gap asked for, when each pollutant is pushed down and up.")
                .table(ends(effects, "Spread", Line::spread));
        List<Line> drawn =
                lines.stream().filter(line -> line.sample().isPresent()).toList();
        if (!drawn.isEmpty()) {
            addEnsemble(page, drawn);
        }
    }

    private void addEnsemble(Page page, List<Line> lines) {
        Grid<Line> means = table("ensemble", lines).number("Mean", Certainty::signed, sampled(EffectSample::mean));
        ends(means, "95%", line -> line.sample().map(EffectSample::mean95));
        ends(means, "Nine in ten", line -> line.sample().map(EffectSample::nineInTen))
                .number("Rises (%)", 0, sampled(sample -> 100.0 * sample.rises() / sample.draws()))
                .number("Falls (%)", 0, sampled(sample -> 100.0 * sample.falls() / sample.draws()));
        page.heading(group.heading("What the inputs leave open"))
                .paragraph(
                        "The mean's 95% interval narrows with more draws. The range of nine draws in ten does not: it is"
                                + " what the inputs leave open.")
                .table(means);
        List<InputGroup> groups = lines.get(0).curve().draws().get(0).groups();
        if (groups.size() > 1) {
            Grid<Line> shifts = table("influence", lines);
            groups.forEach(inputs -> shifts.number("By " + inputs.words(), Figures::brief, line -> line.shift(inputs)));
            page.paragraph(
                            "Each draw is solved again with one group of inputs held as stated. This is how far that moves its"
                                    + " effect, as a root mean square. It includes what the gap leaves to chance.")
                    .tableWithCsv(shifts);
        }
    }

    private Grid<Line> table(String id, List<Line> lines) {
        return group.table(id, lines, Line::curve)
                .text("Change in", line -> line.kind().words + " (" + line.kind().unit + ")")
                .number("Bid ($/MWh)", CsvWriter::format, line -> line.result().bid());
    }

    private static Grid<Line> ends(Grid<Line> table, String name, Function<Line, Optional<Interval>> range) {
        return table.number(
                        name + " from",
                        Certainty::signed,
                        line -> range.apply(line).map(Interval::low).orElse(Double.NaN))
                .number(
                        "to",
                        Certainty::signed,
                        line -> range.apply(line).map(Interval::high).orElse(Double.NaN));
    }

    private static ToDoubleFunction<Line> sampled(ToDoubleFunction<EffectSample> figure) {
        return line -> figure.applyAsDouble(line.sample().orElseThrow());
    }

    static String signed(double change) {
        return Figures.signed(change, 0);
    }
}
