package cems.model;

import cems.model.internal.sweep.BidCases;
import cems.model.internal.sweep.SimulatedSweep;
import cems.model.internal.sweep.SweepPlan;
import cems.model.internal.sweep.SweepSearch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves one case at several bids of a renewable. Every schedule found is priced at every bid and the cheapest is kept
 * for each, so that as the bid falls, curtailment never rises and resource cost never falls. Further solves bound each
 * effect between the optimal schedules, and search for the spread of emissions within the gap. Immutable.
 */
public final class Sweep {
    private static final int MOST_REPEATS = 1000;

    private final List<Double> bids;
    private Optional<String> source = Optional.of(Renewable.WIND);
    private Optional<Horizon> horizon = Optional.empty();
    private Optional<Simulation> simulation = Optional.empty();
    private int repeats;
    private boolean tightens;
    private boolean probes = true;
    private Consumer<String> log = line -> {};

    private Sweep(List<Double> bids) {
        this.bids = bids;
    }

    /** A sweep of the wind's bid, in any order. */
    public static Sweep of(List<Double> bidsPerMwh) {
        Require.that(!bidsPerMwh.isEmpty(), "a sweep needs at least one bid");
        return new Sweep(bidsPerMwh.stream()
                // Adding zero turns -0.0 into 0.0.
                .map(bid -> Require.finite("a bid", bid) + 0.0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList());
    }

    /** Sweeps the bid of the renewable with this name. */
    public Sweep withSource(String name) {
        return changed(copy -> copy.source = Optional.of(name));
    }

    /** Gives every renewable the swept bid. */
    public Sweep withEverySource() {
        return changed(copy -> copy.source = Optional.empty());
    }

    /**
     * Solves each bid with a rolling horizon. Its gap is not tightened and its spread not searched, and it has intervals
     * only if it proves a bound for the whole case.
     */
    public Sweep withHorizon(Horizon rolling) {
        return changed(copy -> copy.horizon = Optional.of(rolling));
    }

    /**
     * Simulates each bid on the same forecast, and measures what happens in real time. Each bid then keeps its own schedule,
     * and nothing is tightened, probed or proven. It goes with neither a horizon nor repeats.
     */
    public Sweep withSimulation(Simulation operation) {
        return changed(copy -> copy.simulation = Optional.of(operation));
    }

    /**
     * Solves each bid up to 1,000 more times, for more near-optimal schedules. Each repeat has another seed, and moves
     * each unit's fuel price at random by at most the gap. Its schedule is priced without that.
     */
    public Sweep withRepeats(int count) {
        Require.that(
                count >= 0 && count <= MOST_REPEATS,
                "the number of repeats is " + count + ", but must be from 0 to " + MOST_REPEATS);
        return changed(copy -> copy.repeats = count);
    }

    /**
     * Goes on below the gap of the options, until each effect on cost is known to a tenth of itself or progress stalls.
     * {@link SweepResult#tightening} says which it was.
     */
    public Sweep withTightening() {
        return changed(copy -> copy.tightens = true);
    }

    /**
     * Leaves out the solves that narrow the intervals and search the spread, which are most of the work. The intervals
     * still hold, but those of emissions then say next to nothing.
     */
    public Sweep withoutProbes() {
        return changed(copy -> copy.probes = false);
    }

    /** Sends a line for people to read after each step. */
    public Sweep withLog(Consumer<String> lines) {
        return changed(copy -> copy.log = lines);
    }

    /** Runs the sweep. The gap and the time limit hold for each solve. The source's own bid in the case is not used. */
    public SweepResult run(Case problem, SolveOptions options) {
        BidCases cases = new BidCases(problem, source, Case.Builder::addEmissionPrices);
        SweepPlan plan = new SweepPlan(bids, horizon, repeats, tightens, probes, options, log);
        if (simulation.isEmpty()) {
            return new SweepSearch(plan, cases).run();
        }
        Require.that(horizon.isEmpty() && repeats == 0, "a simulated sweep takes neither a horizon nor repeats");
        return new SimulatedSweep(plan, cases, simulation.get()).run();
    }

    private Sweep changed(Consumer<Sweep> change) {
        Sweep copy = new Sweep(bids);
        copy.source = source;
        copy.horizon = horizon;
        copy.simulation = simulation;
        copy.repeats = repeats;
        copy.tightens = tightens;
        copy.probes = probes;
        copy.log = log;
        change.accept(copy);
        return copy;
    }
}
