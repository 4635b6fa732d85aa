package cems.model.internal.solve;

import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Method;
import cems.model.Outcome;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Violation;
import cems.model.internal.decompose.Decomposition;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Schedules;
import cems.model.internal.literal.LiteralModel;
import cems.model.internal.literal.PaperScope;
import cems.model.internal.milp.Formulation;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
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
    private final long began = System.nanoTime();

    private Engine(Case problem, SolveOptions options) {
        if (options.start().filter(start -> !start.fits(problem)).isPresent()
                || options.startPrices()
                        .filter(prices -> prices.energyPerMwh().size() != problem.hours())
                        .isPresent()) {
            throw new IllegalArgumentException(
                    "The result to start from has other units or another number of hours than the case.");
        }
        this.instance = new Instance(problem);
        this.options = options;
    }

    /** Solves by the method in the options. */
    public static Outcome solve(Case problem, SolveOptions options) {
        if (options.method() == Method.LITERAL) {
            PaperScope.require(problem);
        }
        return new Engine(problem, options)
                .run(options.method() == Method.AUTO && problem.units().size() * problem.hours() > SMALL);
    }

    /** Solves by decomposition, however small the case. */
    public static Outcome decompose(Case problem, SolveOptions options) {
        return new Engine(problem, options).run(true);
    }

    /** The bound that prices alone prove: infinite for a case that is plainly infeasible. */
    public static double lagrangianBound(Case problem) {
        Search search = new Search(new Instance(problem), SolveOptions.defaults(), System.nanoTime());
        if (Obstacles.find(search.instance).isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        Decomposition.bound(search);
        return search.bound();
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
        // HiGHS's presolve has called feasible models infeasible, and wrong answers optimal.
        Search again = search(false, false);
        if (again.isInfeasible() && search.best().isEmpty()) {
            return new Outcome.Infeasible(Diagnosis.of(again));
        }
        return conclude(again)
                .orElseThrow(() -> new IllegalStateException(
                        "The solver's answer did not pass the checker, with presolve or without: "
                                + again.best()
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
            Decomposition.solve(search);
        }
        if (!search.isOver()) {
            Formulation whole = options.method() == Method.LITERAL
                    ? new LiteralModel(instance.problem)
                    : TightModel.strict(instance, Freedom.everything());
            WholeMilp.solve(search, whole, presolve);
        }
        search.best()
                .filter(best -> best.prices().isEmpty())
                .flatMap(best -> Dispatch.again(instance, best.plan(), search::isOutOfGrace))
                .ifPresent(search::offer);
        search.close();
        return search;
    }

    private void startFrom(Schedule start, Search search) {
        List<boolean[]> commitments = IntStream.range(0, instance.units())
                .mapToObj(g -> Schedules.commitments(instance.limits.get(g), start, g))
                .toList();
        if (IntStream.range(0, instance.units())
                .allMatch(g -> instance.limits.get(g).allows(commitments.get(g)))) {
            Dispatch.of(instance, commitments, search::isCutShort).ifPresent(search::offer);
        }
    }

    /** The search's outcome, or nothing if it cannot be trusted. */
    private Optional<Outcome> conclude(Search search) {
        Dispatched best = search.best().orElse(null);
        if (best == null) {
            return search.isCutShort()
                    ? Optional.of(new Outcome.NoSchedule(
                            "The solve was cut short before it found a schedule. Give it more time."))
                    : Optional.empty();
        }
        Schedule schedule = Schedules.of(instance, best.candidate());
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
                best.prices().map(instance::toPrices),
                search.boundPrices().map(instance::toPrices)));
    }

    private Audit audit(Dispatched plan) {
        return Checker.check(instance.problem, Schedules.of(instance, plan.candidate()));
    }
}
