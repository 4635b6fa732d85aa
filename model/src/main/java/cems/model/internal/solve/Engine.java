package cems.model.internal.solve;

import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Method;
import cems.model.Outcome;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Violation;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.literal.LiteralModel;
import cems.model.internal.literal.PaperScope;
import cems.model.internal.milp.Formulation;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Effort;
import cems.model.internal.search.Search;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes a case through a method to a checked outcome. */
public final class Engine {
    /** Up to this many unit-hours, HiGHS alone is as quick as decomposition. */
    private static final int SMALL = 400;

    /** How far, as a share of cost, a solver's tolerances may put two figures for the same thing apart. */
    private static final double AGREEMENT = 1e-6;

    private final Instance instance;
    private final SolveOptions options;
    private final Effort effort;
    private final long began = System.nanoTime();

    /** A Lagrangian bound, and the multipliers that prove it. */
    public record Relaxation(double bound, Prices multipliers) {}

    private Engine(Case problem, SolveOptions options, Effort effort) {
        if (options.start().filter(start -> !start.fits(problem)).isPresent()
                || options.startPrices()
                        .filter(prices -> prices.energyPerMwh().size() != problem.hours())
                        .isPresent()) {
            throw new IllegalArgumentException(
                    "The result to start from has other units or another number of hours than the case.");
        }
        this.instance = new Instance(problem);
        // A limited effort ends by itself, so its stall is no news.
        this.options = effort.isFull() ? options : options.withNotices(notice -> {});
        this.effort = effort;
    }

    /** Solves by the method in the options. */
    public static Outcome solve(Case problem, SolveOptions options, Effort effort) {
        if (options.method() == Method.LITERAL) {
            PaperScope.require(problem);
        }
        return new Engine(problem, options, effort)
                .run(options.method() == Method.AUTO && problem.units().size() * problem.hours() > SMALL);
    }

    /** Solves by decomposition, however small the case. */
    public static Outcome decompose(Case problem, SolveOptions options) {
        return new Engine(problem, options, Effort.FULL).run(true);
    }

    /**
     * Solves only the Lagrangian relaxation, from the options' start prices if there are any. There is no result for a
     * case that is plainly infeasible.
     */
    public static Optional<Relaxation> relax(Case problem, SolveOptions options) {
        Engine engine = new Engine(problem, options, Effort.FULL);
        if (Obstacles.find(engine.instance).isPresent()) {
            return Optional.empty();
        }
        Search search = new Search(engine.instance, options, engine.began);
        AutoMethod.bound(search);
        return search.multipliers().map(found -> new Relaxation(search.bound(), found.toPrices(problem)));
    }

    private Outcome run(boolean decompose) {
        Optional<String> obstacle = Obstacles.find(instance);
        if (obstacle.isPresent()) {
            return new Outcome.Infeasible(obstacle.get());
        }
        Search search = search(decompose, true);
        if (search.closest().isPresent()) {
            return new Outcome.Infeasible(Diagnosis.of(search));
        }
        Optional<Outcome> outcome = search.isInfeasible() ? Optional.empty() : conclude(search);
        if (outcome.isPresent()) {
            return outcome.get();
        }
        if (!effort.isFull() && search.incumbent().isEmpty()) {
            return new Outcome.NoSchedule("The effort allowed found no schedule.");
        }
        // HiGHS's presolve has called feasible models infeasible, and wrong answers optimal.
        Search again = search(false, false);
        if (again.isInfeasible() && search.incumbent().isEmpty()) {
            return new Outcome.Infeasible(Diagnosis.of(again));
        }
        return conclude(again)
                .orElseThrow(() -> new IllegalStateException(
                        "The solver's answer did not pass the checker, with presolve or without: "
                                + again.incumbent()
                                        .flatMap(best -> audit(best).violations().stream()
                                                .findFirst())
                                        .map(Violation::message)
                                        .orElse("its cost or bound disagrees.")
                                + " Look for an extreme value among the case's numbers."));
    }

    private Search search(boolean decompose, boolean presolve) {
        Search search = new Search(instance, options, began);
        options.start().ifPresent(start -> startFrom(start, search));
        if (decompose) {
            AutoMethod.solve(search, effort);
        }
        if (!search.isOver() && effort.nodes() > 0) {
            Formulation whole = options.method() == Method.LITERAL
                    ? new LiteralModel(instance.problem)
                    : TightModel.strict(instance, Freedom.everything()).monitoring(search.monitored());
            WholeMilp.solve(search, whole, presolve, effort.nodes());
        }
        search.incumbent()
                .filter(best -> best.prices().isEmpty())
                .flatMap(best -> Dispatch.again(instance, best.plan(), search.monitored(), search::isOutOfGrace))
                .ifPresent(search::offer);
        search.close();
        return search;
    }

    private void startFrom(Schedule start, Search search) {
        List<boolean[]> commitments = IntStream.range(0, instance.units())
                .mapToObj(g -> instance.unit(g).commitments(start))
                .toList();
        if (IntStream.range(0, instance.units())
                .allMatch(g -> instance.unit(g).limits.allows(commitments.get(g)))) {
            Dispatch.of(
                            instance,
                            commitments,
                            options.startPrices()
                                    .map(prices -> Multipliers.of(instance.coupling, prices).coupling.flows)
                                    .orElse(List.of()),
                            search::isCutShort)
                    .ifPresent(search::offer);
        }
    }

    /** The search's outcome, or nothing if it cannot be trusted. */
    private Optional<Outcome> conclude(Search search) {
        Dispatched best = search.incumbent().orElse(null);
        if (best == null) {
            return search.isCutShort()
                    ? Optional.of(new Outcome.NoSchedule(
                            "The solve was cut short before it found a schedule. Give it more time."))
                    : Optional.empty();
        }
        Schedule schedule = best.costed().schedule();
        Audit audit = Checker.check(instance.problem, schedule);
        double objective = audit.totals().objective();
        double tolerance = AGREEMENT * Math.abs(objective) + 0.01;
        if (!audit.passed()
                || Math.abs(objective - best.cost()) > tolerance
                || search.bound() > objective + tolerance) {
            return Optional.empty();
        }
        return Optional.of(new Solution(
                schedule,
                audit.totals(),
                Math.min(search.bound(), objective),
                search.isWithinGap(),
                search.seconds(),
                best.prices().map(found -> found.toPrices(instance.problem)),
                search.multipliers().map(found -> found.toPrices(instance.problem))));
    }

    private Audit audit(Dispatched plan) {
        return Checker.check(instance.problem, plan.costed().schedule());
    }
}
