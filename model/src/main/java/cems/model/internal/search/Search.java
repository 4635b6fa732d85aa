package cems.model.internal.search;

import cems.model.Progress;
import cems.model.SolveOptions;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.network.FlowConstraint;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of one solve: its clock, its incumbent and its best bound. Safe for several threads. */
public final class Search {
    /** A gap below this is rounding, and counts as closed whatever was asked. */
    private static final double CLOSED = 1e-9;

    /** A cutoff leaves room for rounding, so that reaching it does prove the gap. */
    private static final double NEARLY_ALL = 1 - 1e-6;

    /** How long a schedule may still be dispatched and priced after a time limit or a stop. */
    private static final double GRACE_SECONDS = 2.5;

    public final Instance instance;
    public final SolveOptions options;

    private final long beganNanos;
    private final double limitSeconds;
    private final Stall stall;
    private final Thread caller = Thread.currentThread();
    private @Nullable Dispatched incumbent;
    private @Nullable CostedPlan closest;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable Multipliers multipliers;
    private volatile boolean proven;
    private volatile boolean infeasible;
    private volatile double cutAtSeconds = Double.POSITIVE_INFINITY;
    private boolean closed;

    /** Begins a search whose clock has run since the given {@link System#nanoTime}. */
    public Search(Instance instance, SolveOptions options, long beganNanos) {
        this.instance = instance;
        this.options = options;
        this.beganNanos = beganNanos;
        stall = new Stall(instance.problem, options.gap());
        limitSeconds = options.timeLimit()
                .map(limit -> limit.toSeconds() + limit.toNanosPart() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    public double seconds() {
        return (System.nanoTime() - beganNanos) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, limitSeconds - seconds());
    }

    /** Whether the time limit, the user or an interrupt has ended the search. One with no limit is watched for a stall. */
    public boolean isCutShort() {
        if (Double.isInfinite(cutAtSeconds)
                && (secondsLeft() == 0 || options.stop().getAsBoolean() || caller.isInterrupted())) {
            cutAtSeconds = seconds();
        }
        if (Double.isInfinite(limitSeconds) && stall.isDue(seconds())) {
            watch();
        }
        return Double.isFinite(cutAtSeconds);
    }

    private synchronized void watch() {
        if (!closed) {
            stall.notice(progress()).ifPresent(options.notices());
        }
    }

    /** Whether the search was cut short so long ago that even finishing touches must end. */
    public boolean isOutOfGrace() {
        return isCutShort() && seconds() > cutAtSeconds + GRACE_SECONDS;
    }

    /** Whether there is nothing more to do, for any reason. */
    public boolean isOver() {
        return infeasible || isWithinGap() || isCutShort();
    }

    public synchronized boolean isWithinGap() {
        return incumbent != null && (proven || gap() <= Math.max(options.gap(), CLOSED));
    }

    /** Keeps a plan if it breaks no coupling constraint and is the cheapest so far, or as cheap and now priced. */
    public synchronized void offer(Dispatched plan) {
        double allowance = plan.prices().isPresent()
                        && incumbent != null
                        && incumbent.prices().isEmpty()
                ? CLOSED * Math.abs(objective())
                : 0;
        if (!closed && plan.costed().isFeasible() && plan.cost() < objective() + allowance) {
            incumbent = plan;
            options.progress().accept(progress());
        }
    }

    /** Takes a bound that holds for the whole case. */
    public synchronized void raiseBound(double proof) {
        if (!closed && proof > bound) {
            bound = proof;
            options.progress().accept(progress());
        }
    }

    /** Takes the bound that these Lagrange multipliers prove. */
    public synchronized void raiseBound(double proof, Multipliers proving) {
        multipliers = proof > bound ? proving : multipliers;
        raiseBound(proof);
    }

    /** Notes that HiGHS has closed the gap on the whole case, by its own tolerances. */
    public void markProven() {
        proven = true;
    }

    /** Notes a proof that no plan keeps every rule, with a plan that comes close if one is at hand. */
    public synchronized void markInfeasible(Optional<CostedPlan> nearMiss) {
        closest = nearMiss.orElse(null);
        infeasible = true;
    }

    /** A plan that breaks few coupling constraints, if infeasibility was proven by a dual ray and not by HiGHS. */
    public synchronized Optional<CostedPlan> closest() {
        return Optional.ofNullable(closest);
    }

    public boolean isInfeasible() {
        return infeasible;
    }

    /** Takes no more news, such as may still come from a HiGHS that was left running. */
    public synchronized void close() {
        closed = true;
    }

    public synchronized Optional<Dispatched> incumbent() {
        return Optional.ofNullable(incumbent);
    }

    public synchronized double objective() {
        return incumbent == null ? Double.POSITIVE_INFINITY : incumbent.cost();
    }

    /** The bound that would prove the gap asked for. */
    public synchronized double cutoff() {
        return incumbent == null
                ? Double.POSITIVE_INFINITY
                : objective() - NEARLY_ALL * options.gap() * Math.abs(objective());
    }

    public synchronized double gap() {
        return progress().gap();
    }

    public synchronized double bound() {
        return bound;
    }

    public synchronized Optional<Multipliers> multipliers() {
        return Optional.ofNullable(multipliers);
    }

    /** The flow constraints that are known to matter: those behind the bound and the incumbent. */
    public synchronized List<FlowConstraint> monitored() {
        return Stream.concat(multipliers().stream(), incumbent().flatMap(Dispatched::prices).stream())
                .flatMap(found -> found.coupling.flows.stream())
                .distinct()
                .toList();
    }

    private Progress progress() {
        return new Progress(seconds(), objective(), Math.min(bound, objective()));
    }
}
