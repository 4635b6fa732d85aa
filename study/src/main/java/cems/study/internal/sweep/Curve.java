package cems.study.internal.sweep;

import cems.model.Interval;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.ensemble.EffectSample;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The results of one case against the bid.
 *
 * @param settings what sets this case apart in a study, such as its {@code mix}; empty for a lone sweep
 * @param source the name of the source that bids, such as {@code wind}
 * @param referenceBid the bid against which effects are measured: the solved one nearest to zero
 * @param bids from the highest to the lowest; empty if the case failed
 * @param failure why there are no results; empty if there are
 * @param basis empty if the case failed, or was stored in format 1
 * @param draws those of its ensemble, or the one that it is
 */
public record Curve(
        Map<String, String> settings,
        String source,
        double referenceBid,
        List<BidResult> bids,
        String failure,
        Optional<Basis> basis,
        List<DrawResult> draws) {
    /** A case that gave no results. */
    public static Curve failed(Map<String, String> settings, String source, String reason) {
        return new Curve(settings, source, 0, List.of(), reason, Optional.empty(), List.of());
    }

    /** The same with its ensemble. */
    public Curve withDraws(List<DrawResult> all) {
        return new Curve(settings, source, referenceBid, bids, failure, basis, all);
    }

    /** The same with one more sentence on what it rests on. */
    public Curve withStanding(String sentence) {
        return new Curve(settings, source, referenceBid, bids, failure, basis.map(own -> own.with(sentence)), draws);
    }

    /** Cost, and the pollutants that the case emits. */
    List<EffectKind> kinds() {
        return EffectKind.ALL.stream()
                .filter(kind -> kind == EffectKind.COST || bids.stream().anyMatch(row -> row.number(kind.total()) > 0))
                .toList();
    }

    /** A pollutant's change between any near-optimal schedule found at the reference and any found at this bid. */
    Optional<Interval> spread(BidResult row, EffectKind kind) {
        return kind.pollutant()
                .map(pollutant -> row.bid() == referenceBid
                        ? new Interval(0, 0)
                        : row.spread().against(reference().spread(), pollutant));
    }

    Optional<EffectSample> sample(BidResult row, EffectKind kind) {
        return EffectSample.of(draws, bids.indexOf(row), kind);
    }

    /** The settings in a few words, such as {@code mix coal, wind_scale 2}. */
    public String label() {
        return settings.entrySet().stream()
                .map(setting -> words(setting.getKey(), setting.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** One setting in words. */
    static String words(String key, String value) {
        return key.equals(Weeks.COUNT) ? value + " " + key : key + " " + value;
    }

    /** The row whose bid is farthest from the reference. */
    BidResult farthest() {
        return bids.stream()
                .max(Comparator.comparingDouble(row -> Math.abs(row.bid() - referenceBid)))
                .orElseThrow();
    }

    /** The row of the reference bid. */
    public BidResult reference() {
        return bids.stream()
                .filter(row -> row.bid() == referenceBid)
                .findFirst()
                .orElseThrow();
    }
}
