package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Effect;
import cems.model.Interval;
import cems.model.Tightening;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.page.Figures;
import java.util.ArrayList;
import java.util.List;

/** Says in words what a sweep found at the bid farthest from the reference: the size, how sure, and what it rests on. */
public final class Finding {
    private final Curve curve;
    private final BidResult row;
    private final BidResult reference;
    private final List<EffectKind> kinds;

    private Finding(Curve curve) {
        this.curve = curve;
        row = curve.farthest();
        reference = curve.reference();
        kinds = curve.kinds();
    }

    /** The paragraphs, the chief one first. That is the ensemble's if there is one, since no input is exact. */
    public static List<String> of(Curve curve) {
        if (curve.bids().size() == 1) {
            return List.of("An effect needs a second bid beside " + CsvWriter.format(curve.referenceBid()) + " $/MWh.");
        }
        Finding finding = new Finding(curve);
        List<String> paragraphs = new ArrayList<>(EnsembleFinding.of(curve));
        paragraphs.add(Phrases.paragraph(
                finding.sizes(paragraphs.isEmpty() ? "Against" : "With the inputs as stated, and against"),
                finding.verdict()));
        paragraphs.add(Phrases.paragraph(finding.meaning(), finding.tightening(), finding.spread()));
        paragraphs.add(Phrases.paragraph(
                Cause.inWords(finding.row, curve.source()), CostSplit.inWords(finding.row, finding.reference)));
        paragraphs.add(1, curve.basis().map(finding::basis).orElse(""));
        paragraphs.removeIf(String::isEmpty);
        return paragraphs;
    }

    /** The chief paragraph and what it rests on, for a page that compares cases and has the rest in its tables. */
    static String inShort(Curve curve) {
        return String.join(" ", of(curve).stream().limit(2).toList());
    }

    private String sizes(String opening) {
        Effect effect = row.effect();
        String bids = opening + " a bid of " + CsvWriter.format(curve.referenceBid()) + " $/MWh, one of "
                + CsvWriter.format(row.bid());
        if (effect.cost() == 0 && effect.extraMwh() == 0) {
            List<String> ranges = kinds.stream()
                    .flatMap(kind -> kind.proven(effect).stream()
                            .map(range -> kind.words + " by " + Phrases.range(kind, range) + unit(kind)))
                    .toList();
            return bids + " changes nothing in the best schedule found"
                    + (row.number("curtailed_mwh") < 0.005 ? ", which curtails no " + curve.source() + "." : ".")
                    + (ranges.isEmpty() ? "" : " The optimal schedules may differ in " + Phrases.list(ranges) + ".");
        }
        return bids + " takes " + Phrases.size(effect.extraMwh()) + " MWh "
                + (row.bid() < curve.referenceBid() ? "more " : "less ") + curve.source() + ". It changes "
                + Phrases.list(kinds, this::size) + ".";
    }

    private String size(EffectKind kind) {
        double change = kind.of(row.effect());
        double whole = reference.number(kind.total());
        return kind.words + " by " + Phrases.change(kind, change)
                + (whole > 0 ? " (" + Figures.signed(100 * change / whole, 2) + "%)" : "")
                + kind.proven(row.effect())
                        .map(range -> ", proven " + Phrases.range(kind, range))
                        .orElse("");
    }

    private String verdict() {
        List<String> proven = new ArrayList<>();
        List<String> open = new ArrayList<>();
        List<String> unbounded = new ArrayList<>();
        for (EffectKind kind : kinds) {
            Interval range = kind.proven(row.effect()).orElse(null);
            if (range == null || range.includesZero()) {
                (range == null ? unbounded : open).add(kind.words);
            } else {
                proven.add((range.low() > 0 ? "a rise in " : "a fall in ") + kind.words);
            }
        }
        return Phrases.paragraph(
                proven.isEmpty() ? "" : "The bounds prove " + Phrases.list(proven) + ".",
                open.isEmpty()
                        ? ""
                        : "For " + Phrases.list(open) + " the interval includes zero, so no effect is proven.",
                unbounded.isEmpty() ? "" : "No bound covers " + Phrases.list(unbounded) + ".");
    }

    private String meaning() {
        return row.effect().provenCost().isEmpty()
                ? ""
                : "A proven interval holds the effect between the optimal schedules. The figure before it is between the"
                        + " best schedules found.";
    }

    private String tightening() {
        String gap = Figures.percent(Math.max(row.number("gap"), reference.number("gap")), 3);
        String aim = "every bid's effect on cost was known to a tenth of itself.";
        return switch (curve.basis().map(Basis::tightening).orElse(Tightening.NONE)) {
            case NONE -> "";
            case RESOLVED -> "The gap was tightened until " + aim;
            case STALLED -> "Tightening the gap stalled at " + gap + ", before " + aim;
            case CUT_SHORT -> "Tightening the gap was cut short at " + gap + ", before " + aim;
        };
    }

    private String spread() {
        List<String> ranges = kinds.stream()
                .flatMap(kind -> curve.spread(row, kind).stream()
                        .filter(range -> range.high() - range.low() >= 0.01)
                        .map(range -> kind.words + " by " + Phrases.range(kind, range) + unit(kind)))
                .toList();
        String within = curve.basis()
                .map(basis -> Figures.brief(100 * basis.gap()) + "%")
                .orElse("the gap");
        return ranges.isEmpty()
                ? ""
                : "Among the schedules found within " + within + " of the cheapest, the bid changes "
                        + Phrases.list(ranges) + ".";
    }

    private String basis(Basis basis) {
        return Phrases.paragraph(
                "This rests on a model of " + Figures.count(basis.units(), "unit")
                        + (basis.buses() > 1 ? " at " + basis.buses() + " buses" : " on one bus") + " over "
                        + Figures.count(basis.hours(), "hour") + ".",
                curve.draws().isEmpty()
                        ? "It takes the inputs as exact; --ensemble 20 shows how far they move the answer."
                        : EnsembleFinding.basis(curve),
                String.join(" ", basis.standing()),
                basis.lowDemand().map(low -> low.inWords(basis.hours())).orElse(""));
    }

    static String unit(EffectKind kind) {
        return kind == EffectKind.COST ? "" : " " + kind.unit;
    }
}
