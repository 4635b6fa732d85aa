package cems.study.internal.sweep;

import cems.model.Progress;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.plan.Scenario;
import cems.study.internal.results.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums a study's weeks. They are separate problems, so their bounds and proven intervals add up too. */
public final class Weeks {
    /** The setting that says how many weeks a sum holds. */
    static final String COUNT = "weeks";

    private Weeks() {}

    /**
     * One curve for all that differ only in their week. A failed week stays a curve of its own, and the sum says
     * how many it holds.
     */
    public static List<Curve> summed(List<Curve> curves) {
        Map<Map<String, String>, List<Curve>> groups = new LinkedHashMap<>();
        for (Curve curve : curves) {
            Map<String, String> others = new LinkedHashMap<>(curve.settings());
            others.remove(Scenario.WEEK);
            groups.computeIfAbsent(others, key -> new ArrayList<>()).add(curve);
        }
        List<Curve> sums = new ArrayList<>();
        groups.forEach((others, weeks) -> {
            List<Curve> done =
                    weeks.stream().filter(week -> week.failure().isEmpty()).toList();
            Map<String, String> settings = new LinkedHashMap<>(others);
            settings.put(COUNT, done.size() + (done.size() < weeks.size() ? " of " + weeks.size() : ""));
            done.stream().reduce((sum, week) -> plus(settings, sum, week)).ifPresent(sums::add);
            weeks.stream().filter(week -> !week.failure().isEmpty()).forEach(sums::add);
        });
        return sums;
    }

    private static Curve plus(Map<String, String> settings, Curve one, Curve other) {
        List<BidResult> bids = IntStream.range(0, one.bids().size())
                .mapToObj(at -> plus(one.bids().get(at), other.bids().get(at)))
                .toList();
        return new Curve(
                settings,
                one.source(),
                one.referenceBid(),
                bids,
                "",
                one.basis().flatMap(mine -> other.basis().map(mine::plus)),
                DrawResult.plus(one.draws(), other.draws()));
    }

    private static BidResult plus(BidResult one, BidResult other) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put(
                "status",
                ("optimal".equals(one.summary().get("status")) ? other : one)
                        .summary()
                        .get("status"));
        Stream.concat(Summary.FIGURES.stream(), CostSplit.KEYS.stream())
                .forEach(key -> summary.put(key, known(one.number(key) + other.number(key))));
        // Gaps alone do not add up.
        double objective = one.number("objective") + other.number("objective");
        summary.put("gap", known(new Progress(0, objective, one.number("bound") + other.number("bound")).gap()));
        return new BidResult(
                one.bid(),
                summary,
                one.breakdown().plus(other.breakdown()),
                one.effect().plus(other.effect()),
                one.spread().plus(other.spread()));
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
