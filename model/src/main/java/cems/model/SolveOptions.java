package cems.model;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve a case. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final int MOST_THREADS = 1024;

    private Method method = Method.AUTO;
    private double gap = 0.001;
    private @Nullable Duration timeLimit;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed;
    private @Nullable Schedule start;
    private @Nullable Prices startPrices;
    private Consumer<Progress> progress = report -> {};
    private Consumer<String> notices = notice -> {};
    private BooleanSupplier stop = () -> false;

    private SolveOptions() {}

    /** The method {@code AUTO}, a gap of 0.1%, no time limit, and all cores. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    public SolveOptions withMethod(Method value) {
        return changed(copy -> copy.method = value);
    }

    /** Ends the solve once (objective - bound) / objective is proven to be this or less. */
    public SolveOptions withGap(double value) {
        Require.amount("the gap", value);
        return changed(copy -> copy.gap = value);
    }

    /** Ends the solve with the best schedule so far, within a few seconds of this. */
    public SolveOptions withTimeLimit(Duration value) {
        Require.that(!value.isNegative(), "the time limit is negative");
        return changed(copy -> copy.timeLimit = value);
    }

    /** From 1 to 1024. */
    public SolveOptions withThreads(int value) {
        Require.that(
                value >= 1 && value <= MOST_THREADS,
                "the number of threads is " + value + ", but must be from 1 to " + MOST_THREADS);
        return changed(copy -> copy.threads = value);
    }

    /** The same case, seed and thread count give the same schedule, unless the solve is cut short. */
    public SolveOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /**
     * Starts from an earlier schedule for the same units and number of hours. Its commitments are dispatched afresh, so
     * bids, prices and demand may have changed. It is of no use if one of its units breaks a minimum time or its calendar.
     */
    public SolveOptions withStart(Schedule value) {
        return changed(copy -> copy.start = value);
    }

    /** Starts from earlier prices for as many hours, best a solution's {@link Solution#boundPrices}. */
    public SolveOptions withStartPrices(Prices value) {
        return changed(copy -> copy.startPrices = value);
    }

    /** Reports each better objective or bound. Calls come from the solver's threads, one at a time. */
    public SolveOptions withProgress(Consumer<Progress> value) {
        return changed(copy -> copy.progress = value);
    }

    /**
     * Tells in words why a wait is long. A solve with no time limit says at most once that its gap has stalled, and what to do.
     * A rolling horizon says when it begins again under a cap.
     */
    public SolveOptions withNotices(Consumer<String> value) {
        return changed(copy -> copy.notices = value);
    }

    /** Ends the solve, as a time limit would, once this says so. It is asked often, from the solver's threads. */
    public SolveOptions withStop(BooleanSupplier value) {
        return changed(copy -> copy.stop = value);
    }

    public Method method() {
        return method;
    }

    public double gap() {
        return gap;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public Optional<Schedule> start() {
        return Optional.ofNullable(start);
    }

    public Optional<Prices> startPrices() {
        return Optional.ofNullable(startPrices);
    }

    public Consumer<Progress> progress() {
        return progress;
    }

    public Consumer<String> notices() {
        return notices;
    }

    public BooleanSupplier stop() {
        return stop;
    }

    private SolveOptions changed(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.method = method;
        copy.gap = gap;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.start = start;
        copy.startPrices = startPrices;
        copy.progress = progress;
        copy.notices = notices;
        copy.stop = stop;
        change.accept(copy);
        return copy;
    }
}
