package cems.model.internal.solve;

import cems.model.internal.highs.Answer;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.milp.Formulation;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.Optional;

/** Gives a formulation of the whole case to HiGHS, starting from the incumbent if there is one. */
final class WholeMilp {
    private WholeMilp() {}

    static void solve(Search search, Formulation formulation, boolean presolve, int nodes) {
        if (search.instance.problem.network().isPresent()) {
            // The LP relaxation finds most of the flow constraints that matter, at a fraction of the cost.
            search.raiseBound(Highs.solve(new Job(formulation.model(), search::isCutShort)
                            .relaxed()
                            .separator(formulation::separate))
                    .bound());
        }
        boolean again = !search.isOver();
        while (again) {
            // With some flow constraints left out the model is a relaxation, so each round's bound holds.
            again = branch(search, formulation, presolve, nodes)
                    .filter(values -> !search.isOver() && formulation.separate(values))
                    .isPresent();
        }
    }

    private static Optional<double[]> branch(Search search, Formulation formulation, boolean presolve, int nodes) {
        Job job = new Job(formulation.model(), search::isCutShort)
                .option("mip_rel_gap", search.options.gap())
                .option("mip_max_nodes", nodes)
                .option("threads", search.options.threads())
                .option("random_seed", Math.floorMod(search.options.seed(), Integer.MAX_VALUE))
                .option("presolve", presolve ? "on" : "off")
                .onSolution(values -> search.offer(Dispatched.unpriced(search.instance, formulation.plan(values))))
                // HiGHS reports an infinite bound on its way to calling a model infeasible.
                .onBound(bound -> search.raiseBound(Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY))
                .until(search::isWithinGap);
        if (Double.isFinite(search.secondsLeft())) {
            job.option("time_limit", search.secondsLeft());
        }
        search.incumbent().ifPresent(best -> job.start(formulation.start(best.plan())));
        Answer answer = Highs.solve(job);
        if (answer.status() == Answer.Status.INFEASIBLE) {
            search.markInfeasible(Optional.empty());
            return Optional.empty();
        }
        search.raiseBound(answer.bound());
        answer.values().ifPresent(values -> {
            // An integer that is 0.999999 leaves output that misses the balance. The dispatch has no such noise.
            Dispatched found = Dispatched.unpriced(search.instance, formulation.plan(values));
            search.offer(found);
            Dispatch.again(search.instance, found.plan(), search.monitored(), search::isCutShort)
                    .ifPresent(search::offer);
            if (answer.status() == Answer.Status.OPTIMAL && search.gap() <= search.options.gap() + 1e-6) {
                search.markProven();
            }
        });
        return answer.values();
    }
}
