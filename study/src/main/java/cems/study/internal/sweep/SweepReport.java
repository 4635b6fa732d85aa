package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.CostPart;
import cems.model.Interval;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.ensemble.EffectSample;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The report of a sweep or a study. */
public final class SweepReport {
    /** The names of the report's CSV files. */
    public static final String CHART_FILES =
            "{chart-,chart-drawn-,table-}{cost,co2,so2,nox,starts,curtailment,fuels,start-types,influence}{,-[0-9]*}.csv";

    private SweepReport() {}

    /** The page. A sweep has one curve, a study one for each case. */
    public static Page of(String title, List<Curve> curves) {
        List<Curve> solved =
                curves.stream().filter(curve -> !curve.bids().isEmpty()).toList();
        List<String> finding = solved.size() == 1 ? Finding.of(solved.get(0)) : List.of(overview(solved));
        Page page = new Page(title, subtitle(solved)).finding(finding.get(0)).warnings(warnings(curves));
        finding.stream().skip(1).forEach(page::paragraph);
        for (CurveGroup group : CurveGroup.of(solved)) {
            if (solved.size() > 1) {
                page.heading(group.heading("Findings"))
                        .table(new Grid<>(group.id("findings"), group.curves())
                                .text("Case", group::name)
                                .prose("Finding", curve -> Finding.inShort(curve)));
            }
            new EffectCharts(group).addTo(page.heading(group.heading("Effects of the bid")));
            new Certainty(group).addTo(page);
            new Explanation(group).addTo(page);
        }
        return page;
    }

    private static String subtitle(List<Curve> solved) {
        List<Double> bids = solved.stream()
                .flatMap(curve -> curve.bids().stream())
                .map(BidResult::bid)
                .distinct()
                .toList();
        return Figures.count(solved.size(), "case") + " solved at " + Figures.count(bids.size(), "bid");
    }

    private static String overview(List<Curve> solved) {
        List<Curve> swept =
                solved.stream().filter(curve -> curve.bids().size() > 1).toList();
        if (solved.isEmpty()) {
            return "No case gave a result.";
        }
        if (swept.isEmpty()) {
            return Finding.of(solved.get(0)).get(0);
        }
        List<String> moves = swept.stream()
                .map(curve -> " from " + CsvWriter.format(curve.referenceBid()) + " to "
                        + CsvWriter.format(curve.farthest().bid()) + " $/MWh")
                .distinct()
                .toList();
        List<EffectKind> kinds = EffectKind.ALL.stream()
                .filter(kind -> swept.stream().anyMatch(curve -> curve.kinds().contains(kind)))
                .toList();
        String drawn = swept.stream().anyMatch(curve -> curve.draws().size() < 2)
                ? ""
                : "Over the draws of the inputs, the mean's 95% interval shows "
                        + signs(
                                swept,
                                kinds,
                                (curve, kind) ->
                                        curve.sample(curve.farthest(), kind).map(EffectSample::mean95));
        return Phrases.paragraph(
                "Over " + swept.size() + " cases, moving the bid of "
                        + swept.get(0).source() + String.join(" or", moves) + " changes "
                        + Phrases.list(kinds, kind -> kind.words + " by " + range(swept, kind)) + ".",
                "The bounds prove "
                        + signs(
                                swept,
                                kinds,
                                (curve, kind) -> kind.proven(curve.farthest().effect())),
                drawn);
    }

    /** In how many cases each effect's interval lies above zero, and in how many below. */
    private static String signs(
            List<Curve> curves, List<EffectKind> kinds, BiFunction<Curve, EffectKind, Optional<Interval>> interval) {
        List<String> signed = new ArrayList<>();
        for (EffectKind kind : kinds) {
            curves.stream()
                    .flatMap(curve -> interval.apply(curve, kind).stream())
                    .filter(range -> !range.includesZero())
                    .collect(Collectors.groupingBy(
                            range -> range.low() > 0 ? "rise" : "fall", TreeMap::new, Collectors.counting()))
                    .forEach((way, count) ->
                            signed.add("a " + way + " in " + kind.words + " in " + Figures.count(count, "case")));
        }
        return signed.isEmpty() ? "no effect." : Phrases.list(signed) + ".";
    }

    private static String range(List<Curve> curves, EffectKind kind) {
        DoubleSummaryStatistics shares = curves.stream()
                .mapToDouble(curve ->
                        kind.of(curve.farthest().effect()) / curve.reference().number(kind.total()))
                .map(share -> Double.isNaN(share) ? 0 : 100 * share)
                .summaryStatistics();
        String least = Figures.signed(shares.getMin(), 2) + "%";
        String most = Figures.signed(shares.getMax(), 2) + "%";
        return least.equals(most) ? least : least + " to " + most;
    }

    /** What a reader must know before trusting the figures. */
    public static List<String> warnings(List<Curve> curves) {
        List<String> warnings = new ArrayList<>();
        for (Curve curve : curves) {
            String where = curve.label().isEmpty() ? "" : " for " + curve.label();
            if (curve.bids().isEmpty()) {
                warnings.add("No result" + where + ": " + curve.failure());
            } else if (curve.basis().isEmpty()) {
                warnings.add("Results" + where + " were stored in format 1. They bound cost only loosely, and emissions"
                        + " not at all. Delete their files under runs/ to have them redone.");
            }
            if (curve.bids().stream()
                    .anyMatch(row -> "time_limit".equals(row.summary().get("status")))) {
                warnings.add("Some solves" + where + " stopped before they reached the gap asked for.");
            }
            if (curve.bids().stream().anyMatch(row -> row.number("unserved_mwh") >= 0.001)) {
                warnings.add("Some demand" + where + " went unserved. Its price is part of the resource cost.");
            }
            if (curve.bids().stream().anyMatch(row -> row.number(CostSplit.key(CostPart.OVERFLOW)) >= 0.5)) {
                warnings.add("Some flows" + where + " exceed their limits. Their price is part of the resource cost.");
            }
        }
        return warnings;
    }
}
