package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.study.internal.page.Figures;
import cems.study.internal.page.Grid;
import cems.study.internal.page.Page;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The report of a sweep or a study. */
public final class SweepReport {
    /** The names of the charts' CSV files. */
    public static final String CHART_FILES =
            "chart-{cost,co2,so2,nox,starts,curtailment,fuels,start-types}{,-[0-9]*}.csv";

    private SweepReport() {}

    /** The page. A sweep has one curve, a study one for each case. */
    public static Page of(String title, List<Curve> curves) {
        List<Curve> solved =
                curves.stream().filter(curve -> !curve.bids().isEmpty()).toList();
        Page page = new Page(title, subtitle(solved)).finding(finding(solved)).warnings(warnings(curves));
        List<CurveGroup> comparisons = CurveGroup.of(solved);
        for (CurveGroup comparison : comparisons) {
            new EffectCharts(comparison).addTo(page.heading(comparison.heading("Effects of the bid")));
            if (solved.size() > 1) {
                page.table(new Grid<>(comparison.id("findings"), comparison.curves())
                        .text("Case", comparison::name)
                        .prose("Finding", Finding::of));
            }

            new Explanation(comparison).addTo(page);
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

    private static String finding(List<Curve> solved) {
        List<Curve> swept =
                solved.stream().filter(curve -> curve.bids().size() > 1).toList();
        if (solved.isEmpty()) {
            return "No case gave a result.";
        }
        if (solved.size() == 1 || swept.isEmpty()) {
            return Finding.of(solved.get(0));
        }
        List<String> moves = swept.stream()
                .map(curve -> " from " + CsvWriter.format(curve.referenceBid()) + " to "
                        + CsvWriter.format(curve.farthest().bid()) + " $/MWh")
                .distinct()
                .toList();
        long proven = swept.stream()
                .flatMap(curve -> curve.farthest().effect().provenCost().stream())
                .filter(cost -> !cost.includesZero())
                .count();
        return "Over " + swept.size() + " cases, moving the bid of "
                + swept.get(0).source() + String.join(" or", moves) + " changes resource cost by "
                + range(swept, "resource_cost", row -> row.effect().cost()) + " and CO2 by "
                + range(swept, "co2_ton", row -> row.effect().emissions().co2Ton())
                + ". The bounds prove a cost effect in " + (proven == 0 ? "none" : proven) + " of them.";
    }

    private static String range(List<Curve> curves, String total, ToDoubleFunction<BidResult> change) {
        DoubleSummaryStatistics shares = curves.stream()
                .mapToDouble(curve -> change.applyAsDouble(curve.farthest())
                        / curve.reference().number(total))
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
            }
            if (curve.bids().stream()
                    .anyMatch(row -> "time_limit".equals(row.summary().get("status")))) {
                warnings.add("Some solves" + where + " stopped before they reached the gap asked for.");
            }
            if (curve.bids().stream().anyMatch(row -> row.number("unserved_mwh") >= 0.001)) {
                warnings.add("Some demand" + where + " went unserved. Its price is part of the resource cost.");
            }
        }
        return warnings;
    }
}
