package cems.model.internal.sweep;

import cems.model.Horizon;
import cems.model.SolveOptions;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a sweep is asked to do.
 *
 * @param bids from the highest to the lowest
 */
public record SweepPlan(
        List<Double> bids,
        Optional<Horizon> horizon,
        int repeats,
        boolean tightens,
        boolean probes,
        SolveOptions options,
        Consumer<String> log) {
    private static final int MOST_PROBED = 8;

    double referenceBid() {
        return bids.stream().min(Comparator.comparingDouble(Math::abs)).orElseThrow();
    }

    /** The reference, and bids at even steps from the first to the last. What is proven at them serves those between. */
    List<Double> probedBids() {
        List<Double> steps = IntStream.range(0, MOST_PROBED)
                .mapToObj(step -> bids.get(step * (bids.size() - 1) / (MOST_PROBED - 1)))
                .toList();
        double reference = referenceBid();
        return bids.stream()
                .filter(bid -> bid == reference || steps.contains(bid))
                .toList();
    }

    /** A probe of a rolling sweep spans the whole long case, so memory allows one at a time. */
    int probesAtOnce() {
        return horizon.isPresent() ? 1 : options.threads();
    }

    boolean isStopped() {
        return options.stop().getAsBoolean();
    }

    boolean isPastLimit(double seconds) {
        return options.timeLimit()
                .filter(limit -> seconds >= limit.toSeconds() + limit.toNanosPart() / 1e9)
                .isPresent();
    }

    void tell(double bid, String format, Object... values) {
        log.accept("Bid " + BigDecimal.valueOf(bid).stripTrailingZeros().toPlainString() + ": "
                + String.format(Locale.ROOT, format, values));
    }
}
