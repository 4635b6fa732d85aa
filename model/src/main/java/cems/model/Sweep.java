package cems.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves one case at several bids of a renewable. Every schedule found is priced at every bid and the cheapest is kept
 * for each, so that as the bid falls, curtailment never rises and resource cost never falls. Immutable.
 */
public final class Sweep {
    private final List<Double> bids;
    private final Optional<String> source;
    private final Optional<Horizon> horizon;
    private final int repeats;
    private final Consumer<String> log;

    private Sweep(
            List<Double> bids, Optional<String> source, Optional<Horizon> horizon, int repeats, Consumer<String> log) {
        this.bids = bids;
        this.source = source;
        this.horizon = horizon;
        this.repeats = repeats;
        this.log = log;
    }

    /** A sweep of the wind's bid, in any order. */
    public static Sweep of(List<Double> bidsPerMwh) {
        Require.that(!bidsPerMwh.isEmpty(), "a sweep needs at least one bid");
        List<Double> falling = bidsPerMwh.stream()
                // Adding zero turns -0.0 into 0.0.
                .map(bid -> Require.finite("a bid", bid) + 0.0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        return new Sweep(falling, Optional.of(Renewable.WIND), Optional.empty(), 0, line -> {});
    }

    /** Sweeps the bid of the renewable with this name. */
    public Sweep withSource(String name) {
        return new Sweep(bids, Optional.of(name), horizon, repeats, log);
    }

    /** Gives every renewable the swept bid. */
    public Sweep withEverySource() {
        return new Sweep(bids, Optional.empty(), horizon, repeats, log);
    }

    /** Solves each bid with a rolling horizon, which proves no bound and so no interval. */
    public Sweep withHorizon(Horizon rolling) {
        return new Sweep(bids, source, Optional.of(rolling), repeats, log);
    }

    /**
     * Solves each bid so many more times, for a larger sample of near-optimal schedules. Each repeat has another seed, and
     * moves each unit's fuel price at random by at most the gap. Its schedule is priced without that.
     */
    public Sweep withRepeats(int count) {
        Require.that(count >= 0, "the number of repeats is " + count + ", but must be 0 or more");
        return new Sweep(bids, source, horizon, count, log);
    }

    /** Sends a line for people to read after each solve and each window. */
    public Sweep withLog(Consumer<String> lines) {
        return new Sweep(bids, source, horizon, repeats, lines);
    }

    /** Runs the sweep. The gap and the time limit hold for each solve. The source's own bid in the case is not used. */
    public SweepResult run(Case problem, SolveOptions options) {
        SweepSearch search = new SweepSearch(new BidCases(problem, source), horizon, options, log);
        double reference =
                bids.stream().min(Comparator.comparingDouble(Math::abs)).orElseThrow();
        Optional<Outcome> failure = search.cover(bids, repeats);
        List<SweepPoint> points = failure.isPresent() ? List.of() : new Comparison(search, bids).against(reference);
        return new SweepResult(reference, points, failure);
    }
}
