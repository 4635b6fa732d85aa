package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.ensemble.EffectSample;
import cems.study.internal.ensemble.Influence;
import cems.study.internal.ensemble.InputGroup;
import cems.study.internal.page.Figures;
import java.util.ArrayList;
import java.util.List;

/** Says in words what the inputs leave open at the bid farthest from the reference. */
final class EnsembleFinding {
    private final Curve curve;
    private final BidResult row;
    private final int draws;

    private EnsembleFinding(Curve curve) {
        this.curve = curve;
        row = curve.farthest();
        draws = curve.draws().size();
    }

    /** Two paragraphs, or none without an ensemble. */
    static List<String> of(Curve curve) {
        if (curve.draws().size() < 2) {
            return List.of();
        }
        EnsembleFinding finding = new EnsembleFinding(curve);
        return List.of(
                finding.means() + " " + Phrases.sentence(Phrases.list(curve.kinds(), finding::signs)),
                Phrases.paragraph(
                        finding.ranges(),
                        finding.caution(),
                        finding.influence(EffectKind.COST),
                        finding.influence(EffectKind.CO2)));
    }

    /** What was drawn. */
    static String basis(Curve curve) {
        DrawResult first = curve.draws().get(0);
        List<String> parts = new ArrayList<>();
        List<InputGroup> fitted = new ArrayList<>(first.groups());
        if (fitted.remove(InputGroup.FUEL_PRICES)) {
            parts.add("each plant's fuel price with a standard deviation of "
                    + Figures.brief(100 * first.fuelPriceSpread()) + "%");
        }
        if (!fitted.isEmpty()) {
            parts.add("each unit's " + Phrases.list(fitted, InputGroup::words) + " by their 95% intervals");
        }
        return "The draws vary " + String.join(", and ", parts) + ". Each is solved to the gap asked for, so its"
                + " effects are not proven. All other inputs are taken as exact.";
    }

    private String means() {
        return "Over " + draws + " draws of the uncertain inputs, a " + curve.source() + " bid of "
                + CsvWriter.format(row.bid()) + " $/MWh in place of " + CsvWriter.format(curve.referenceBid())
                + " changes, on average, " + Phrases.list(curve.kinds(), this::mean) + ".";
    }

    private String mean(EffectKind kind) {
        EffectSample sample = sample(kind);
        return kind.words + " by " + Phrases.change(kind, sample.mean()) + " (95% interval "
                + Phrases.range(kind, sample.mean95())
                + (sample.mean95().includesZero() ? ", which includes zero)" : ")");
    }

    private String signs(EffectKind kind) {
        EffectSample sample = sample(kind);
        List<String> parts = new ArrayList<>();
        if (sample.rises() > 0) {
            parts.add("rises in " + share(sample.rises()));
        }
        if (sample.falls() > 0) {
            parts.add("falls in " + share(sample.falls()));
        }
        return kind.words + " " + (parts.isEmpty() ? "changes in no draw" : String.join(", and ", parts));
    }

    private String share(int count) {
        return count == draws ? "every draw" : count + " of " + draws;
    }

    private String ranges() {
        return (draws < EffectSample.ENOUGH_FOR_A_RANGE
                        ? "These draws, too few for the range of nine in ten, change "
                        : "Nine draws in ten change ")
                + Phrases.list(
                        curve.kinds(),
                        kind -> kind.words + " by "
                                + Phrases.range(kind, sample(kind).nineInTen()) + Finding.unit(kind))
                + ".";
    }

    /** A small fleet makes the same choice in most draws, and another in a few that a small ensemble may miss. */
    private String caution() {
        return sample(EffectKind.CO2).isFragile()
                ? "The draws hardly differ in CO2. If they have all missed a rarer outcome, such as one in which the bid"
                        + " does not act, the interval of its mean is too narrow. More draws would show that."
                : "";
    }

    private String influence(EffectKind kind) {
        List<Influence> ranked = Influence.ranked(curve.draws(), curve.bids().indexOf(row), kind);
        if (ranked.isEmpty()) {
            List<InputGroup> groups = curve.draws().get(0).groups();
            String why = groups.size() == 1
                    ? "Only " + groups.get(0).words() + " were drawn."
                    : "They are too few to say which inputs move the answer most.";
            return kind == EffectKind.COST ? why : "";
        }
        Influence first = ranked.get(0);
        Influence second = ranked.get(1);
        if (first.shift() < 0.005) {
            return "";
        }
        return Phrases.sentence(first.group().words() + " move the effect on " + kind.words + " most, typically by "
                + Phrases.change(kind, first.shift()).substring(1) + " against "
                + Phrases.change(kind, second.shift()).substring(1) + " for "
                + second.group().words()
                + (first.isClearlyAbove(second) ? "" : ", but these draws do not settle that order"));
    }

    private EffectSample sample(EffectKind kind) {
        return curve.sample(row, kind).orElseThrow();
    }
}
